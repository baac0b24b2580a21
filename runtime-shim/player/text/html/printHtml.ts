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

function decorated(text: string, { url, target, bold, italic, underline }: TextStyle): string {
  let html = escapeHtml(text);
  if (html === "") return html;
  if (underline) html = `<U>${html}</U>`;
  if (italic) html = `<I>${html}</I>`;
  if (bold) html = `<B>${html}</B>`;
  return url ? `<A HREF="${escapeHtml(url)}" TARGET="${escapeHtml(target)}">${html}</A>` : html;
}

/** A font nests in the one before it, naming only what differs, unless it is one that is still open. */
function printRuns(text: string, runs: Run[]): string {
  const open: string[][] = [];
  let html = "";
  for (const { start, end, style } of runs) {
    const font = fontAttributes(style);
    const depth = open.findIndex((outer) => outer.join() === font.join());
    if (depth >= 0) html += "</FONT>".repeat(open.splice(depth + 1).length);
    else {
      html += `<FONT ${font.filter((attribute) => !open.at(-1)?.includes(attribute)).join(" ")}>`;
      open.push(font);
    }
    html += decorated(text.slice(start, end), style);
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
    const { style } = content.runAt(start);
    html += printParagraph(
      printRuns(content.text, end > start ? content.runsIn(start, end) : [{ start, end, style }]),
      style,
    );
    start = end + 1;
  }
  return html;
}
