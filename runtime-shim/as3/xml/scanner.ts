import { decodeEntities, isSpace } from "./text.js";

export type Token =
  { kind: "text" | "cdata" | "comment" | "instruction" | "declaration" | "doctype" | "end"; text: string } | StartTag;

export interface StartTag {
  kind: "start";
  /** The tag's name, with its prefix. */
  text: string;
  attributes: [name: string, value: string][];
  selfClosing: boolean;
}

const MALFORMED_ELEMENT = 1090;
const SLASH = 47;
const EQUALS = 61;
const GREATER = 62;

/** Splits markup into tokens as leniently as Flash does. Serves both E4X and `flash.xml`. */
export class Scanner {
  private readonly source: string;
  private readonly fail: (errorID: number) => never;
  private at = 0;

  constructor(source: string, fail: (errorID: number) => never) {
    this.source = source;
    this.fail = fail;
  }

  /** The next token, or null at the end. */
  next(): Token | null {
    const { source, at } = this;
    if (at >= source.length) return null;
    if (source[at] !== "<") return this.text();
    if (source[at + 1] === "?") {
      if (this.startsWith("<?xml ")) return { kind: "declaration", text: this.enclosed(2, "?>", 1092) };
      return { kind: "instruction", text: this.enclosed(2, "?>", 1097) };
    }
    if (source[at + 1] === "!") {
      // Flash looks no further than this to recognise a DOCTYPE.
      if (this.startsWith("<!doctyp")) return this.doctype();
      if (this.startsWith("<![cdata[")) return { kind: "cdata", text: this.enclosed(9, "]]>", 1091) };
      if (this.startsWith("<!--")) return { kind: "comment", text: this.enclosed(4, "-->", 1094) };
    }
    return this.tag();
  }

  skipSpace(): void {
    while (isSpace(this.source.charCodeAt(this.at))) this.at++;
  }

  private startsWith(lowerCase: string): boolean {
    return this.source.slice(this.at, this.at + lowerCase.length).toLowerCase() === lowerCase;
  }

  private text(): Token {
    const start = this.at;
    const end = this.source.indexOf("<", start);
    this.at = end < 0 ? this.source.length : end;
    return { kind: "text", text: decodeEntities(this.source.slice(start, this.at)) };
  }

  private enclosed(openerLength: number, closer: string, errorID: number): string {
    const start = this.at + openerLength;
    const end = this.source.indexOf(closer, start);
    if (end < 0) this.fail(errorID);
    this.at = end + closer.length;
    return this.source.slice(start, end);
  }

  /** Steps over a DOCTYPE by balancing angle brackets. What it declares is never read. */
  private doctype(): Token {
    const start = this.at;
    let depth = 0;
    while (this.at < this.source.length) {
      const character = this.source[this.at++];
      if (character === "<") depth++;
      else if (character === ">" && --depth === 0) return { kind: "doctype", text: this.source.slice(start, this.at) };
    }
    return this.fail(1093);
  }

  private tag(): Token {
    const start = ++this.at;
    while (!isSpace(this.peek()) && !this.atTagEnd()) this.at++;
    const name = this.nameFrom(start);
    const attributes: StartTag["attributes"] = [];
    for (this.skipSpace(); !this.atTagEnd(); this.skipSpace()) attributes.push(this.attribute());
    const selfClosing = this.peek() === SLASH;
    this.at += selfClosing ? 2 : 1;
    if (name[0] === "/") return { kind: "end", text: name.slice(1) };
    return { kind: "start", text: name, attributes, selfClosing };
  }

  private attribute(): [string, string] {
    const start = this.at;
    for (let code = this.peek(); !isSpace(code) && code !== EQUALS && code !== GREATER; code = this.peek()) this.at++;
    const name = this.nameFrom(start);
    this.skipSpace();
    if (this.source[this.at++] !== "=") this.fail(MALFORMED_ELEMENT);
    this.skipSpace();
    const quote = this.source[this.at];
    if (quote !== '"' && quote !== "'") this.fail(MALFORMED_ELEMENT);
    const value = this.enclosed(1, quote, 1095);
    if (value.includes("<")) this.fail(1095);
    return [name, decodeEntities(value)];
  }

  private nameFrom(start: number): string {
    if (start === this.at) this.fail(MALFORMED_ELEMENT);
    return decodeEntities(this.source.slice(start, this.at));
  }

  private atTagEnd(): boolean {
    const code = this.peek();
    return code === GREATER || (code === SLASH && this.source.charCodeAt(this.at + 1) === GREATER);
  }

  /** The current character of a tag, inside which the source may not end. */
  private peek(): number {
    return this.at < this.source.length ? this.source.charCodeAt(this.at) : this.fail(MALFORMED_ELEMENT);
  }
}
