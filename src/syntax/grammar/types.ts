import { notGeneric } from "../../diagnostics/messages/syntax.js";
import { UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import type { TypeNode } from "../tree.js";

export function optionalAnnotation(parser: Parser): TypeNode | undefined {
  return parser.eat(":") ? typeName(parser) : undefined;
}

export function typeName(parser: Parser): TypeNode {
  const { kind, startOffset: start } = parser.token;
  let packageName = "";
  let name: string;
  if (kind === "identifier") {
    name = parser.advance().image;
    while (parser.eat(".")) {
      packageName = packageName === "" ? name : `${packageName}.${name}`;
      name = parser.word().image;
    }
  } else if (kind === "void") {
    name = parser.advance().image;
  } else {
    if (!eatStar(parser)) parser.fail("a type");
    name = "*";
  }
  if (!parser.at(".<")) return { kind: "NamedType", start, end: parser.end, type: UNANALYZED, packageName, name };
  if (name !== "Vector") parser.file.report(notGeneric(name), start, parser.end);
  const element = typeArgument(parser);
  return { kind: "VectorType", start, end: parser.end, type: UNANALYZED, element };
}

/** `.<T>`, or the `<T>` of a Vector literal. The ">" may be the start of a longer token, as in `>>=`. */
export function typeArgument(parser: Parser): TypeNode {
  parser.advance();
  parser.descend();
  const element = typeName(parser);
  parser.depth--;
  if (!parser.token.kind.startsWith(">")) parser.fail('">"');
  parser.resumeAt(parser.token.startOffset + 1);
  return element;
}

/** Consumes a "*" that is a name or a type, even where it touches an "=", as in `var a:*=b`. */
export function eatStar(parser: Parser): boolean {
  if (!parser.at("*") && !parser.at("*=")) return false;
  parser.resumeAt(parser.token.startOffset + 1);
  return true;
}
