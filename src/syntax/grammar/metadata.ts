import type { Parser } from "../Parser.js";
import type { Token, TokenKind } from "../tokens.js";
import type { Metadata } from "../tree.js";
import { startsDeclaration } from "./declarations.js";

const VALUE_KINDS = new Set<TokenKind>(["string", "number", ".", "-", "+", "*", "::", ":", ".<", ">", ">>"]);

/** Whether the "[" at hand starts metadata, as opposed to an array or an index. Consumes nothing. */
export function atMetadata(parser: Parser): boolean {
  let token = parser.token;
  while (token.kind === "[") {
    const close = closingBracket(parser, token);
    if (!close) return false;
    token = parser.after(close);
  }
  if (startsDeclaration(parser, token)) return true;
  if (parser.place === "function") return token.kind === "identifier" && parser.after(token).kind === "::";
  const { kind, terminal } = token;
  return kind === ";" || kind === "}" || kind === "end" || (terminal.isWord && terminal.precedence === 0);
}

function closingBracket(parser: Parser, open: Token): Token | undefined {
  let token = parser.after(open);
  if (token.kind !== "identifier") return undefined;
  token = parser.after(token);
  if (token.kind === "(") {
    do token = parser.after(token);
    while (token.terminal.isWord || token.kind === "," || token.kind === "=" || VALUE_KINDS.has(token.kind));
    if (token.kind !== ")") return undefined;
    token = parser.after(token);
  }
  return token.kind === "]" ? token : undefined;
}

/** Reads one tag, whose form `atMetadata` has checked. */
export function metadata(parser: Parser): Metadata {
  const start = parser.advance().startOffset;
  const name = parser.advance().image;
  const args: Metadata["args"] = [];
  if (parser.eat("(")) {
    while (!parser.eat(")")) if (!parser.eat(",")) args.push(argument(parser));
  }
  return { kind: "Metadata", start, end: parser.advance().end, name, args };
}

function argument(parser: Parser): Metadata["args"][number] {
  let key = "";
  let value = "";
  while (!parser.at(",") && !parser.at(")")) {
    const { kind, image } = parser.advance();
    if (kind === "=") [key, value] = [value, ""];
    else if (kind !== "+") value += image;
  }
  const constant = value.includes("::") ? parser.file.options.defines.get(value) : undefined;
  return { key, value: constant?.replace(/^(["'])(.*)\1$/, "$2") ?? value };
}
