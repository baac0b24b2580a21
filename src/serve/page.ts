import { existsSync, readdirSync } from "node:fs";
import { PROGRAM_MODULE } from "../compiler/entryModules.js";
import { distFile } from "../util/packageFiles.js";
import type { StageSettings } from "../project/Project.js";
import { escapeHtml } from "../util/html.js";

/** Our own addresses start with a character that a project's folders are unlikely to. */
export const URLS = {
  program: "/@as3ts/program/",
  runtime: "/@as3ts/runtime/",
  packages: "/@as3ts/packages/",
  builds: "/@as3ts/builds",
} as const;

export interface PageContent {
  readonly title: string;
  /** The page reloads when the server tells of any other build. */
  readonly buildId: string;
  /** When there are any, they are shown in place of the program. */
  readonly errors: string;
  readonly settings: StageSettings & { parameters?: Record<string, string> };
}

function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

function importMap(): object {
  const files = existsSync(distFile("browser")) ? readdirSync(distFile("browser")) : [];
  const packages = files.map((file) => [
    decodeURIComponent(file.slice(0, -".js".length)),
    URLS.packages + encodeURIComponent(file),
  ]);
  return { imports: Object.fromEntries(packages) };
}

function player(settings: PageContent["settings"]): string {
  return `<div id="player"></div>
<script type="importmap">${scriptJson(importMap())}</script>
<script type="module">
  import { mount } from "${URLS.runtime}player/index.js";
  const settings = ${scriptJson(settings)};
  const parameters = { ...settings.parameters, ...Object.fromEntries(new URLSearchParams(location.search)) };
  const element = document.getElementById("player");
  const playing = mount(element, import("${URLS.program}${PROGRAM_MODULE}.js"), { ...settings, parameters });
  await playing.ready;
  element.dataset.state = "playing";
</script>`;
}

export function renderPage({ title, buildId, errors, settings }: PageContent): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>
  body { margin: 0; min-height: 100vh; display: grid; place-items: center; background: #202124; color: #e8eaed; }
  #errors { place-self: start stretch; margin: 2rem; overflow: auto; font: 14px/1.5 ui-monospace, monospace; }
</style>
<script>
  new EventSource("${URLS.builds}").onmessage = ({ data }) => data === ${scriptJson(buildId)} || location.reload();
</script>
${errors ? `<pre id="errors" role="alert">${escapeHtml(errors)}</pre>` : player(settings)}
</html>
`;
}
