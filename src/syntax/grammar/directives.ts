import {
  includeCycle,
  includedTooDeeply,
  includeNotFound,
  includesTooMuch,
  misplacedPackage,
} from "../../diagnostics/messages/syntax.js";
import { Lexer } from "../Lexer.js";
import { MAX_INCLUDE_DEPTH, MAX_INCLUDED_CHARACTERS, MAX_INCLUDED_FILES } from "../limits.js";
import { omitted } from "../nodes.js";
import type { Parser } from "../Parser.js";
import { isContextual } from "../tokens.js";
import type { DefaultXmlNamespace, Import, Package, Statement, UseNamespace } from "../tree.js";
import { body, statementsToEnd } from "./blocks.js";
import { assignment } from "./expressions.js";

export function packageDefinition(parser: Parser): Package {
  const { startOffset: start, end } = parser.advance();
  if (parser.place !== "file") parser.file.report(misplacedPackage(), start, end);
  let name = "";
  if (!parser.at("{")) {
    name = parser.word().image;
    while (parser.eat(".")) name += "." + parser.word().image;
  }
  const block = body(parser, "package");
  return { kind: "Package", start, end: parser.end, name, body: block };
}

export function importDirective(parser: Parser): Import {
  const start = parser.advance().startOffset;
  let packageName = "";
  let name = parser.word().image;
  while (name !== "*" && parser.eat(".")) {
    packageName = packageName === "" ? name : `${packageName}.${name}`;
    name = parser.eat("*") ? "*" : parser.word().image;
  }
  parser.semicolon();
  return { kind: "Import", start, end: parser.end, packageName, name };
}

export function useNamespace(parser: Parser): UseNamespace {
  const start = parser.advance().startOffset;
  expectContextual(parser, "namespace");
  const namespaces = [assignment(parser)];
  while (parser.eat(",")) namespaces.push(assignment(parser));
  parser.semicolon();
  return { kind: "UseNamespace", start, end: parser.end, namespaces };
}

export function defaultXmlNamespace(parser: Parser): DefaultXmlNamespace {
  if (!isContextual(parser.peek(), "xml")) parser.fail("a statement");
  const start = parser.advance().startOffset;
  parser.advance();
  expectContextual(parser, "namespace");
  parser.expect("=");
  const value = assignment(parser);
  parser.semicolon();
  return { kind: "DefaultXmlNamespace", start, end: parser.end, value };
}

function expectContextual(parser: Parser, word: string): void {
  if (!isContextual(parser.token, word)) parser.fail(`"${word}"`);
  parser.advance();
}

export function include(parser: Parser): Statement {
  const { file } = parser;
  const { source, openFiles } = file;
  const start = parser.advance().startOffset;
  const { image: path, startOffset: pathStart, end: pathEnd } = parser.advance();
  parser.eat(";");
  const { end } = parser;
  if (file.isOff) return omitted(start, end);

  const included = file.options.readInclude(path, openFiles.at(-1)!);
  if (!included || openFiles.includes(included.path)) {
    if (included) file.report(includeCycle(path), pathStart, pathEnd);
    else if (file.resolves) file.report(includeNotFound(path), pathStart, pathEnd);
    return omitted(start, end);
  }
  if (openFiles.length > MAX_INCLUDE_DEPTH) file.abandon(includedTooDeeply(MAX_INCLUDE_DEPTH), pathStart, pathEnd);
  const includedCharacters = source.text.length - source.parts[0].end + included.text.length;
  if (source.parts.length > MAX_INCLUDED_FILES || includedCharacters > MAX_INCLUDED_CHARACTERS) {
    file.abandon(includesTooMuch(MAX_INCLUDED_FILES, MAX_INCLUDED_CHARACTERS), pathStart, pathEnd);
  }

  const part = source.append(included.path, included.text, included.origin);
  openFiles.push(included.path);
  const statements = parser.within(new Lexer(source.text, file.trivia), part.start, () => statementsToEnd(parser));
  openFiles.pop();
  return { kind: "Spliced", start, end, content: { start: part.start, end: part.end }, statements };
}
