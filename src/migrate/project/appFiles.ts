/** The page, and the modules in app/ that start the program in a browser and under Node. */
import { PROGRAM_MODULE, stageLiteral } from "../../compiler/entryModules.js";
import { escapeHtml } from "../../util/html.js";
import { LIBRARY_MODULE, type Outline } from "./Outline.js";
import type { RuntimeCopy } from "./RuntimeCopy.js";

export function appFiles(outline: Outline, runtime: RuntimeCopy): [string, string][] {
  const shared: [string, string][] = [
    ["app/settings.ts", settings(outline, runtime)],
    ["app/headless.ts", headless(outline, runtime)],
  ];
  return outline.isLibrary ? shared : [...shared, ["app/browser.ts", browser(runtime)], ["index.html", page(outline)]];
}

function settings({ stage, parameters }: Outline, runtime: RuntimeCopy): string {
  const stageFields = stageLiteral({ width: 500, height: 375, backgroundColor: 0xffffff, frameRate: 24, ...stage });
  return `import type { ProgramOptions } from "${runtime.specifier("player")}";

export const settings: ProgramOptions = {
${stageFields.slice(1, -2)},
// Flashvars: what the program finds in \`loaderInfo.parameters\`.
parameters: ${JSON.stringify(parameters)},
};
`;
}

function browser(runtime: RuntimeCopy): string {
  return `import { mount } from "${runtime.specifier("player")}";
import { documentClass, preloader } from "../src/${PROGRAM_MODULE}.js";
import { settings } from "./settings.js";

const element = document.getElementById("player");
const parameters = { ...settings.parameters, ...Object.fromEntries(new URL(location.href).searchParams) };

mount(element, documentClass, { ...settings, parameters, preloader }).ready.then(() => {
  element.dataset.state = "playing";
});
`;
}

function headless({ isLibrary }: Outline, runtime: RuntimeCopy): string {
  const load = isLibrary
    ? `// A library has no document class. Return one here to try it out.
const load = () => import("../src/${LIBRARY_MODULE}.js").then(() => ({}));`
    : `const load = () => import("../src/${PROGRAM_MODULE}.js");`;
  return `import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { runHeadless } from "${runtime.specifier("host/node")}";
import { fileDialogs } from "${runtime.specifier("host/node/fileDialogs")}";
import { settings } from "./settings.js";

const USAGE = \`Usage: npm run headless -- [--frames N] [--screenshot file.png] [--input events.json] [--storage folder]
  [--viewport WxH] [--choose file] [--downloads folder] [--param name=value]\`;

function readFlags() {
  try {
    const text = { type: "string" } as const;
    const { values } = parseArgs({
      options: { frames: text, screenshot: text, input: text, storage: text, viewport: text, choose: text, downloads: text, param: { ...text, multiple: true } },
    });
    if (values.frames !== undefined && !/^\\d+$/.test(values.frames)) throw new Error("--frames takes a whole number.");
    if (values.viewport !== undefined && !/^[1-9]\\d*x[1-9]\\d*$/.test(values.viewport)) throw new Error("--viewport takes a size such as 800x600.");
    for (const path of [values.input, values.choose]) if (path !== undefined && !existsSync(userPath(path))) throw new Error(\`\${path} doesn't exist.\`);
    if (values.param?.some((pair) => !pair.includes("="))) throw new Error("--param takes name=value.");
    return values;
  } catch (error) {
    console.error(\`\${(error as Error).message}\\n\${USAGE}\`);
    process.exit(2);
  }
}

/** npm runs a script in the project's folder, and tells it where the user was. */
function userPath(path: string | undefined): string | undefined {
  return path && resolve(process.env.INIT_CWD ?? "", path);
}

const { frames, screenshot, input, storage, viewport, choose, downloads, param = [] } = readFlags();
const [width, height] = viewport?.split("x").map(Number) ?? [];
${load}

process.exitCode = await runHeadless(load, {
  ...settings,
  parameters: { ...settings.parameters, ...Object.fromEntries(param.map((pair) => pair.split(/=(.*)/s))) },
  frames: frames === undefined ? undefined : Number(frames),
  screenshot: userPath(screenshot),
  input: userPath(input),
  storageDirectory: userPath(storage),
  viewport: viewport === undefined ? undefined : { width, height, pixelRatio: 1 },
  dialogs: fileDialogs(userPath(choose), userPath(downloads)),
  directory: resolve("public"),
});
`;
}

function page({ title }: Outline): string {
  // Vite fills in %NAME% in a page.
  const text = escapeHtml(title).replaceAll("%", "&#37;");
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${text}</title>
    <link rel="icon" href="data:," />
    <style>
      body {
        margin: 0;
        min-height: 100vh;
        display: grid;
        place-items: center;
        background: #202124;
      }
    </style>
  </head>
  <body>
    <div id="player"></div>
    <script type="module" src="/app/browser.ts"></script>
  </body>
</html>
`;
}
