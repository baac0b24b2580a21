import { StyledText } from "../StyledText.js";
import { restyled, type StyleChange, type TextStyle } from "../TextStyle.js";
import { decodeEntities } from "./entities.js";

export interface HtmlOptions {
  defaultStyle: TextStyle;
  multiline: boolean;
  condenseWhite: boolean;
  /** What a style sheet says for a selector in lower case. */
  rule?(selector: string): StyleChange | undefined;
  /** Told of each tag that Flash shows and we don't. */
  unsupported?(tag: string): void;
}

type Attributes = Map<string, string>;

interface OpenElement {
  name: string;
  style: TextStyle;
  hidden: boolean;
  endsLine: boolean;
}

/** A comment, or a tag. Flash drops everything from a "<" that is never closed. */
const MARKUP = /<!--.*?(?:-->|$)|<(\/?)([^\s/>]*)((?:"[^"]*"|'[^']*'|[^>])*)(>|$)/gs;
const ATTRIBUTE = /([^\s=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*))/g;
const ALIGNMENTS = ["left", "center", "right", "justify"];
/** The tags that a style sheet can't restyle by name. */
const FIXED_TAGS = ["b", "i", "u", "font", "span", "textformat"];

function attributesOf(text: string): Attributes {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name, double, single, bare]) => [
      name.toLowerCase(),
      decodeEntities(double ?? single ?? bare),
    ]),
  );
}

function numberIn(text: string, parse: (text: string) => number = parseInt): number | null {
  const value = parse(text ?? "");
  return Number.isFinite(value) ? value : null;
}

function fontChange(attributes: Attributes, outer: TextStyle): StyleChange {
  const size = numberIn(attributes.get("size"));
  const base = /^\s*[+-]/.test(attributes.get("size")) ? outer.size : 0;
  const color = /^#\s*([\da-f]+)/i.exec(attributes.get("color"))?.[1];
  const kerning = numberIn(attributes.get("kerning"));
  return {
    font: attributes.get("face"),
    size: size === null ? null : Math.max(1, base + size),
    color: color && parseInt(color.slice(-6), 16),
    letterSpacing: numberIn(attributes.get("letterspacing"), parseFloat),
    kerning: kerning === null ? null : kerning !== 0,
  } as StyleChange;
}

function paragraphChange(attributes: Attributes): StyleChange {
  const lengths = ["leftMargin", "rightMargin", "indent", "blockIndent", "leading"].map((name) => [
    name,
    numberIn(attributes.get(name.toLowerCase())),
  ]);
  return { ...Object.fromEntries(lengths), tabStops: attributes.get("tabstops")?.match(/\d+/g)?.map(Number) };
}

function tagChange(name: string, attributes: Attributes, outer: TextStyle): StyleChange {
  switch (name) {
    case "b":
      return { bold: true };
    case "i":
      return { italic: true };
    case "u":
      return { underline: true };
    case "li":
      return { bullet: true };
    case "a":
      return { url: attributes.get("href"), target: attributes.get("target") };
    case "p":
      return { align: ALIGNMENTS.find((align) => align === attributes.get("align")?.toLowerCase()) };
    case "font":
      return fontChange(attributes, outer);
    case "textformat":
      return paragraphChange(attributes);
    default:
      return {};
  }
}

class HtmlReader {
  readonly output = new StyledText();
  private readonly options: HtmlOptions;
  private readonly open: OpenElement[];
  /** Of the last font to close in this paragraph: the paragraph's end takes it. */
  private lastFont: TextStyle = null;
  /** Of nested paragraphs, only the innermost ends a line. */
  private inParagraph = false;
  private lastCharacter = "\r";

  constructor(options: HtmlOptions) {
    this.options = options;
    this.open = [{ name: null, style: options.defaultStyle, hidden: false, endsLine: false }];
  }

  addText(source: string): void {
    let text = source;
    if (this.options.condenseWhite) {
      text = text.replace(/[ \t\r\n]+/g, " ");
      if (text[0] === " " && " \r".includes(this.lastCharacter)) text = text.slice(1);
    }
    this.write(decodeEntities(text), this.open.at(-1).style);
  }

  openTag(name: string, attributes: Attributes): void {
    const outer = this.open.at(-1);
    if (name === "img") return this.options.unsupported?.(name);
    if (name === "br" || name === "sbr") return this.breakLine(outer.style);
    if (name === "li" && this.lastCharacter !== "\r") this.breakLine(outer.style);
    if (name === "p") this.inParagraph = true;

    const selectors = FIXED_TAGS.includes(name) ? [] : name === "a" ? ["a", "a:link"] : [name];
    if (attributes.has("class")) selectors.push(`.${attributes.get("class").toLowerCase()}`);
    const rules = selectors.map((selector) => this.options.rule?.(selector)).filter(Boolean);
    const changes = [...rules, tagChange(name, attributes, outer.style)];
    const display = rules.at(-1)?.display;
    const style = changes.reduce<TextStyle>((sum, change) => restyled(sum, { ...change, display: null }), outer.style);
    const isBlock =
      name === "p" || name === "li" || (display === "block" && name !== "a" && !FIXED_TAGS.includes(name));
    this.open.push({
      name,
      style,
      hidden: outer.hidden || display === "none",
      endsLine: isBlock && display !== "inline",
    });
  }

  /** Flash ignores an end tag that isn't the innermost one's. */
  closeTag(name: string): void {
    const { name: innermost, style, endsLine } = this.open.at(-1);
    if (innermost !== name) return;
    if (name === "font") this.lastFont = style;
    if (endsLine && (name !== "p" || this.inParagraph)) {
      const { font, size, color, letterSpacing, kerning } = this.lastFont ?? style;
      this.breakLine(restyled(style, { font, size, color, letterSpacing, kerning }));
    }
    if (name === "p") this.inParagraph = false;
    this.open.pop();
  }

  private breakLine(style: TextStyle): void {
    if (this.options.multiline) this.write("\r", style);
    this.lastFont = null;
  }

  private write(text: string, style: TextStyle): void {
    if (text === "" || this.open.at(-1).hidden) return;
    this.output.append(text, style);
    this.lastCharacter = text.endsWith("\n") ? "\r" : text.at(-1);
  }
}

/** Reads the HTML that Flash's text fields know. Any input gives some text; none of it ever reaches a page. */
export function parseHtml(html: string, options: HtmlOptions): StyledText {
  const reader = new HtmlReader(options);
  let offset = 0;
  for (const match of html.matchAll(MARKUP)) {
    const [markup, slash, tag, attributes, close] = match;
    reader.addText(html.slice(offset, match.index));
    offset = match.index + markup.length;
    if (!close || !/^[^!?]/.test(tag)) continue;
    const name = tag.toLowerCase();
    if (!slash) reader.openTag(name, attributesOf(attributes));
    if (slash || attributes.endsWith("/")) reader.closeTag(name);
  }
  reader.addText(html.slice(offset));
  return reader.output;
}
