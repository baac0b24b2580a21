import { unterminated } from "../../diagnostics/messages/syntax.js";
import { UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import type { XmlHole, XmlLiteral } from "../tree.js";
import { expression } from "./expressions.js";

/** Markup in which braces and angle brackets are plain text. */
const OPAQUE_MARKUP = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];

/** Finds the literal's end and its holes. Like mxmlc, it leaves the rest of well-formedness to run time. */
export function xmlLiteral(parser: Parser): XmlLiteral {
  const start = parser.token.startOffset;
  if (!/[^\s=;,)]/.test(parser.lexer.text.charAt(start + 1))) parser.fail("an expression");
  const reader = new XmlReader(parser, start);
  const end = reader.read();
  parser.resumeAt(end);
  const isList = parser.lexer.text.startsWith("<>", start);
  return { kind: "XmlLiteral", start, end, type: UNANALYZED, isList, holes: reader.holes };
}

class XmlReader {
  readonly holes: XmlHole[] = [];
  private readonly parser: Parser;
  private readonly text: string;
  private readonly start: number;
  private at: number;
  private openElements = 0;

  constructor(parser: Parser, start: number) {
    this.parser = parser;
    this.text = parser.lexer.text;
    this.start = this.at = start;
  }

  /** Returns the offset of the literal's end. */
  read(): number {
    do {
      const character = this.current();
      if (character === "<") this.markup();
      else if (character === "{") this.hole("content");
      else this.at++;
    } while (this.openElements > 0);
    return this.at;
  }

  private current(): string {
    return this.at < this.text.length ? this.text[this.at] : this.unterminated();
  }

  private markup(): void {
    const opaque = OPAQUE_MARKUP.find(([open]) => this.text.startsWith(open, this.at));
    if (opaque) return this.skipPast(opaque[1], this.at + opaque[0].length);
    const isEndTag = this.text[++this.at] === "/";
    let last = "";
    for (let character; (character = this.current()) !== ">";) {
      if (character === "{") this.hole(last === "=" ? "attribute" : "tag");
      else if (character === '"' || character === "'") this.skipPast(character, this.at + 1);
      else if (character === "<") this.unterminated();
      else this.at++;
      if (character > " ") last = character;
    }
    this.at++;
    if (isEndTag) this.openElements--;
    else if (last !== "/") this.openElements++;
  }

  private skipPast(closer: string, from: number): void {
    const found = this.text.indexOf(closer, from);
    if (found < 0) this.unterminated();
    this.at = found + closer.length;
  }

  private hole(place: XmlHole["place"]): void {
    const { parser, at: start } = this;
    parser.resumeAt(start + 1);
    parser.openLiterals++;
    const inner = expression(parser);
    // The brace is not consumed, since what follows it is XML and not a token.
    if (!parser.at("}")) parser.fail('"}"');
    parser.openLiterals--;
    this.at = parser.token.end;
    this.holes.push({ kind: "XmlHole", start, end: this.at, place, expression: inner });
  }

  private unterminated(): never {
    this.parser.resumeAt(this.at);
    return this.parser.failWith(unterminated("XML literal"), this.start, this.start + 1);
  }
}
