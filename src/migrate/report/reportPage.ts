import { counted } from "../../diagnostics/print.js";
import { escapeHtml } from "../../util/html.js";
import { sectionsOf, type Finding, type Report } from "./Report.js";

const STYLE = `
  :root { color-scheme: light dark; }
  body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
  h2 { margin-top: 2.5rem; border-bottom: 1px solid #8884; }
  article { margin: 1.25rem 0; }
  h3 { font-size: 1rem; margin: 0; }
  article p { margin: 0.25rem 0; }
  summary { cursor: pointer; opacity: 0.75; }
  table { border-collapse: collapse; font: 13px/1.6 ui-monospace, monospace; }
  td, th { padding: 0 1.5rem 0 0; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
  @media (width >= 50rem) { td:first-child { white-space: nowrap; } }
  @media (width < 50rem) { td { display: block; } td + td { padding: 0 0 0 1rem; } }`;

/** A list this short is shown open. */
const FEW_PLACES = 3;

/** One page that needs nothing else, and runs no script. */
export function reportPage(report: Report): string {
  const { title, summary, modules, loadedFiles } = report;
  const sections = sectionsOf(report).map(
    ([heading, findings]) =>
      `<h2>${heading} (${findings.length})</h2>\n${findings.map(findingHtml).join("\n") || "<p>None.</p>"}`,
  );
  const converted = modules.map(({ source, module, lines }) => [source, module, counted(lines, "line")]);
  const loaded = loadedFiles.map((path) => [`public/${path}`]);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Migration of ${escapeHtml(title)}</title>
<style>${STYLE}
</style>
<h1>Migration of ${escapeHtml(title)}</h1>
${summary.map((sentence) => `<p>${escapeHtml(sentence)}</p>`).join("\n")}
${sections.join("\n")}
<h2>Files</h2>
${foldedTable(`${counted(converted.length, "file")} converted`, converted)}
${foldedTable(`${counted(loaded.length, "file")} that the program may load`, loaded)}
</html>
`;
}

function findingHtml({ text, advice, places }: Finding): string {
  const rows = places.map(({ file, line, lineText }) => [`${file}:${line}`, lineText]);
  return `<article>
<h3>${escapeHtml(text)}</h3>
${advice ? `<p>What to do: ${escapeHtml(advice)}</p>` : ""}
${foldedTable(counted(places.length, "place"), rows)}
</article>`;
}

function foldedTable(label: string, rows: readonly string[][]): string {
  if (rows.length === 0) return "";
  const body = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${escapeHtml(cell)}`).join("")}`).join("\n");
  return `<details${rows.length <= FEW_PLACES ? " open" : ""}><summary>${label}</summary><table>\n${body}\n</table></details>`;
}
