/** What can be told about a source file without parsing it, which is enough to find a project's shape. */

import { interned } from "../util/strings.js";

export interface Header {
  /** Undefined for a file with no package block: script code, or a fragment to include. */
  readonly packageName: string | undefined;
  /** The first definition in the package block. */
  readonly name: string | undefined;
  readonly isClass: boolean;
  /** The base class's name, without its package. */
  readonly base: string | undefined;
  /** It has [SWF] or [Frame], as only a document class does. */
  readonly hasDocumentMetadata: boolean;
}

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;
const NAME = String.raw`[\w$\u00aa-\u1fff\u3040-\ufdff]+`;
const PACKAGE = new RegExp(String.raw`(?<![\w$.])package(?:\s+(${NAME}(?:\s*\.\s*${NAME})*))?\s*\{`);
const DEFINITION = new RegExp(
  String.raw`(?<![\w$.]|use\s{1,9})(class|interface|function|var|const|namespace)\s+(${NAME})` +
    String.raw`(?:\s+extends\s+(?:${NAME}\.)*(${NAME}))?`,
);

/** Blanks out comments, and leaves every offset as it was. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_STRING, (match) => (match[0] === "/" ? " ".repeat(match.length) : match));
}

function codeOnly(text: string): string {
  return text.replace(COMMENT_OR_STRING, " ");
}

/** Most files open their definition within this many characters. */
const USUAL_LENGTH = 3000;

export function scanHeader(text: string): Header {
  const start = codeOnly(text.slice(0, USUAL_LENGTH));
  const header = headerIn(start.slice(0, start.lastIndexOf("{") + 1));
  return header.name === undefined ? headerIn(codeOnly(text)) : header;
}

function headerIn(code: string): Header {
  const packageMatch = PACKAGE.exec(code);
  const definition = packageMatch && DEFINITION.exec(code.slice(packageMatch.index));
  const before = packageMatch && definition ? code.slice(0, packageMatch.index + definition.index) : "";
  return {
    packageName: packageMatch ? interned((packageMatch[1] ?? "").replace(/\s/g, "")) : undefined,
    name: definition ? interned(definition[2]) : undefined,
    isClass: definition?.[1] === "class",
    base: definition?.[3] && interned(definition[3]),
    hasDocumentMetadata: /\[\s*(SWF|Frame)\s*\(/.test(before),
  };
}

/** Every name in the code, comments and strings aside. */
export function namesIn(text: string): Set<string> {
  return new Set(codeOnly(text).match(new RegExp(NAME, "g")));
}
