import type { Run, StyledText } from "../StyledText.js";
import type { TextStyle } from "../TextStyle.js";
import { escapeHtml } from "./entities.js";

function fontAttributes({ font, size, color, letterSpacing, kerning }: TextStyle): string[] {
  const hex = (color & 0xffffff).toString(16).toUpperCase().padStart(6, "0");
  return [
    `FACE="${escapeHtml(font)}"`,
    `SIZE="${size}"`,
    `COLOR="#${hex}"`,
    `LETTERSPACING="${letterSpacing}"`,
    `KERNING="${+kerning}"`,
  ];
}

function decorated(text: string, { bold, italic, underline }: TextStyle): string {
  let html = escapeHtml(text);
  if (underline) html = `<U>${html}</U>`;
  if (italic) html = `<I>${html}</I>`;
  return bold ? `<B>${html}</B>` : html;
}

/** Neighbours that agree on `keyOf`, in order. */
function grouped(runs: Run[], keyOf: (style: TextStyle) => string): Run[][] {
  const groups: Run[][] = [];
  runs.forEach((run, index) => {
    if (index > 0 && keyOf(run.style) === keyOf(runs[index - 1].style)) groups.at(-1).push(run);
    else groups.push([run]);
  });
  return groups;
}

function linkTag({ url, target }: TextStyle): string {
  return url && `<A HREF="${escapeHtml(url)}" TARGET="${escapeHtml(target)}">`;
}

function printLinks(text: string, runs: Run[]): string {
  const visible = runs.filter(({ start, end }) => end > start);
  const links = grouped(visible, linkTag).map((group) => {
    const tag = linkTag(group[0].style);
    const html = group.map(({ start, end, style }) => decorated(text.slice(start, end), style)).join("");
    return tag ? `${tag}${html}</A>` : html;
  });
  return links.join("");
}

/** A font nests in the one before it, naming only what differs, unless it is one that is still open. */
function printRuns(text: string, runs: Run[]): string {
  const open: string[][] = [];
  let html = "";
  for (const group of grouped(runs, (style) => fontAttributes(style).join())) {
    const font = fontAttributes(group[0].style);
    const depth = open.findIndex((outer) => outer.join() === font.join());
    if (depth >= 0) html += "</FONT>".repeat(open.splice(depth + 1).length);
    else {
      html += `<FONT ${font.filter((attribute) => !open.at(-1)?.includes(attribute)).join(" ")}>`;
      open.push(font);
    }
    html += printLinks(text, group);
  }
  return html + "</FONT>".repeat(open.length);
}

function printParagraph(body: string, style: TextStyle): string {
  const html = style.bullet ? `<LI>${body}</LI>` : `<P ALIGN="${style.align.toUpperCase()}">${body}</P>`;
  const attributes = (["leftMargin", "rightMargin", "indent", "leading", "blockIndent", "tabStops"] as const)
    .filter((name) => (name === "tabStops" ? style.tabStops.length > 0 : style[name] !== 0))
    .map((name) => `${name.toUpperCase()}="${style[name]}"`);
  return attributes.length > 0 ? `<TEXTFORMAT ${attributes.join(" ")}>${html}</TEXTFORMAT>` : html;
}

/** The HTML that Flash gives for a field's text. */
export function printHtml(content: StyledText): string {
  let html = "";
  for (let start = 0; start < content.length;) {
    const end = content.paragraphEnd(start);
    // The line's end prints nothing, but its font does.
    const runs = content.runsIn(start, end + 1).map((run) => ({ ...run, end: Math.min(run.end, end) }));
    html += printParagraph(printRuns(content.text, runs), runs[0].style);
    start = end + 1;
  }
  return html;
}
