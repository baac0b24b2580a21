import type { FontCharacter, TextFieldCharacter } from "../../../../runtime-shim/player/art/model.js";
import type { LibraryItem } from "../../../project/fla/FlaDocument.js";
import { first, flagOf, numberOf, rgbOf, select, type XmlElement } from "../../../project/fla/xml.js";
import type { Conversion } from "./Conversion.js";
import { colorOf, oneOf } from "./styles.js";

const GUTTER = 2;

export function isText({ name }: XmlElement): boolean {
  return name === "DOMStaticText" || name === "DOMDynamicText" || name === "DOMInputText";
}

interface Face {
  readonly name: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** A document names fonts as PostScript does: "TimesNewRomanPS-BoldMT" is Times New Roman, bold. */
function faceOf(postScriptName: string): Face {
  const [family, style = ""] = postScriptName.split("-");
  const name = family.replace(/(PS)?(MT)?$/, "").replace(/([a-z])([A-Z])/g, "$1 $2");
  return { name, bold: /bold|black/i.test(style), italic: /italic|oblique|It$/i.test(style) };
}

/** A document has no glyphs, so this only names a device font. */
export function fontOf({ xml }: LibraryItem): FontCharacter {
  return {
    kind: "font",
    ...faceOf(xml.attributes.font ?? ""),
    unitsPerEm: 1024,
    ascent: 0,
    descent: 0,
    leading: 0,
    glyphs: [],
  };
}

export function textFieldOf(xml: XmlElement, conversion: Conversion): TextFieldCharacter {
  const isStatic = xml.name === "DOMStaticText";
  if (xml.attributes.fontRenderingMode !== "device")
    conversion.note("Text is drawn in device fonts, since a document holds no glyphs");
  const runs = select(xml, "textRuns/DOMTextRun").map((run) => {
    const attributes = first(run, "textAttrs/DOMTextAttrs");
    const written = attributes?.attributes.face ?? "TimesNewRomanPSMT";
    const fontItem = written.endsWith("*") ? conversion.item(written.slice(0, -1)) : undefined;
    return {
      text: first(run, "characters")?.text ?? "",
      attributes,
      face: faceOf(fontItem?.xml.attributes.font ?? written),
    };
  });
  const { attributes, face }: Partial<Run> = runs[0] ?? {};
  const { lineType = "single line" } = xml.attributes;
  const html = isStatic || flagOf(xml, "renderAsHTML") || face?.bold || face?.italic;
  const [left, top] = [numberOf(xml, "left"), numberOf(xml, "top")];
  return {
    kind: "textField",
    bounds: [
      left - GUTTER,
      top - GUTTER,
      left + numberOf(xml, "width") + GUTTER,
      top + numberOf(xml, "height") + GUTTER,
    ],
    fontName: face?.name,
    size: numberOf(attributes, "size", 12),
    color: colorOf(attributes, "fillColor"),
    text: html ? markupOf(runs) : runs.map((run) => run.text).join(""),
    html,
    input: xml.name === "DOMInputText",
    selectable: flagOf(xml, "isSelectable", true) && !isStatic,
    wasStatic: isStatic,
    multiline: isStatic || lineType.startsWith("multiline"),
    wordWrap: isStatic ? !flagOf(xml, "autoExpand") : lineType === "multiline",
    // Another font may need more room than the author's did.
    autoSize: isStatic,
    password: lineType === "password",
    border: flagOf(xml, "border"),
    maxChars: numberOf(xml, "maxCharacters"),
    align: alignmentOf(attributes),
    leftMargin: numberOf(attributes, "leftMargin"),
    rightMargin: numberOf(attributes, "rightMargin"),
    indent: numberOf(attributes, "indent"),
    leading: numberOf(attributes, "lineSpacing", 2),
  };
}

interface Run {
  readonly text: string;
  readonly attributes: XmlElement | undefined;
  readonly face: Face;
}

function alignmentOf(attributes: XmlElement | undefined): TextFieldCharacter["align"] {
  return oneOf(attributes?.attributes.alignment, ["right", "center", "justify"]);
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

function markupOf(runs: readonly Run[]): string {
  const paragraphs: { align: string; content: string }[] = [];
  for (const run of runs) {
    for (const [index, line] of run.text.split(/\r\n?|\n/).entries()) {
      if (index > 0 || paragraphs.length === 0) paragraphs.push({ align: "left", content: "" });
      const paragraph = paragraphs.at(-1)!;
      if (paragraph.content === "") paragraph.align = alignmentOf(run.attributes) ?? "left";
      if (line !== "") paragraph.content += styled(line, run);
    }
  }
  return paragraphs.map(({ align, content }) => `<p align="${align}">${content}</p>`).join("");
}

function styled(text: string, { attributes, face }: Run): string {
  const { url, target = "" } = attributes?.attributes ?? {};
  let markup = escaped(text);
  if (url) markup = `<a href="${escaped(url)}" target="${escaped(target)}">${markup}</a>`;
  if (face.italic) markup = `<i>${markup}</i>`;
  if (face.bold) markup = `<b>${markup}</b>`;
  const color = rgbOf(attributes, "fillColor").toString(16).padStart(6, "0");
  const [size, spacing] = [numberOf(attributes, "size", 12), numberOf(attributes, "letterSpacing")];
  return `<font face="${escaped(face.name)}" size="${size}" color="#${color}" letterSpacing="${spacing}">${markup}</font>`;
}
