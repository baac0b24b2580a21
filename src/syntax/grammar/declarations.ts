import { secondNamespace } from "../../diagnostics/messages/syntax.js";
import { identifierOf, omitted, trimmed, UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import { isAccessKeyword, type Token } from "../tokens.js";
import type {
  Attributes,
  ClassDeclaration,
  Metadata,
  ModifierKeyword,
  NamespaceDeclaration,
  Statement,
  TypeNode,
  VariableDeclaration,
} from "../tree.js";
import { body } from "./blocks.js";
import { atStatementCondition, conditionalStatement } from "./config.js";
import { assignment } from "./expressions.js";
import { functionDeclaration, variable } from "./functions.js";
import { metadata } from "./metadata.js";
import { typeName } from "./types.js";

const MODIFIER_WORDS = new Set(["internal", "static", "override", "final", "dynamic", "native", "virtual"]);

/** More than any declaration has, which keeps the look ahead short in a text of nothing but words. */
const MAX_MODIFIERS = 12;

/** Whether `token` is the keyword of a declaration, or the first of the modifiers before one. */
export function startsDeclaration(parser: Parser, token: Token): boolean {
  for (let count = 0; count < MAX_MODIFIERS; count++) {
    if (isDeclarationKeyword(parser, token)) return true;
    if (isAccessKeyword(token.kind)) return parser.after(token).kind !== "::";
    if (token.kind !== "identifier") return false;
    const next = parser.after(token);
    if (!next.terminal.isWord) return false;
    // Outside a class, a name alone on its line is a statement and not a namespace.
    if (next.startsLine && parser.place !== "class" && !MODIFIER_WORDS.has(token.image)) return false;
    token = next;
  }
  return false;
}

function isDeclarationKeyword(parser: Parser, token: Token): boolean {
  const { kind } = token;
  if (kind === "identifier") return token.image === "namespace" && isNameOnSameLine(parser.after(token));
  return kind === "var" || kind === "function" || kind === "const" || kind === "class" || kind === "interface";
}

function isNameOnSameLine(token: Token): boolean {
  return token.kind === "identifier" && !token.startsLine;
}

/** Metadata, and the declaration that follows it if one does. */
export function annotated(parser: Parser): Statement {
  const start = parser.token.startOffset;
  while (parser.at("[")) parser.file.looseMetadata.push(metadata(parser));
  if (atStatementCondition(parser)) return conditionalStatement(parser, start);
  if (startsDeclaration(parser, parser.token)) return declaration(parser, start);
  parser.eat(";");
  return omitted(start, parser.end);
}

export function declaration(parser: Parser, start: number): Statement {
  const attributes = attributesOf(parser, start);
  switch (parser.token.kind) {
    case "function":
      return functionDeclaration(parser, attributes);
    case "var":
    case "const": {
      const node = variableDeclaration(parser, attributes, true);
      parser.semicolon();
      node.end = parser.end;
      return node;
    }
    case "class":
    case "interface":
      return classDeclaration(parser, attributes);
    default:
      return namespaceDeclaration(parser, attributes);
  }
}

/** Reads the modifiers, up to the declaration's keyword. */
export function attributesOf(parser: Parser, start: number): Attributes {
  const modifiersStart = parser.token.startOffset;
  const modifiers: ModifierKeyword[] = [];
  let namespace: Attributes["namespace"];
  while (!isDeclarationKeyword(parser, parser.token)) {
    const { token } = parser;
    if (isAccessKeyword(token.kind)) {
      modifiers.push(token.kind as ModifierKeyword);
    } else if (token.kind !== "identifier" || !parser.peek().terminal.isWord) {
      parser.fail('"var", "const", "function" or "class"');
    } else if (MODIFIER_WORDS.has(token.image)) {
      modifiers.push(token.image as ModifierKeyword);
    } else {
      if (namespace) parser.file.report(secondNamespace(), token.startOffset, token.end);
      namespace = identifierOf(token);
    }
    parser.advance();
  }
  const keywordStart = parser.token.startOffset;
  return {
    start,
    end: keywordStart,
    metadata: takeMetadata(parser),
    modifiers: trimmed(modifiers),
    namespace,
    modifiersStart,
    keywordStart,
  };
}

const NO_METADATA: readonly Metadata[] = [];

function takeMetadata({ file }: Parser): readonly Metadata[] {
  const taken = file.looseMetadata;
  if (taken.length === 0) return NO_METADATA;
  file.looseMetadata = [];
  return taken;
}

/** Stops before the semicolon. */
export function variableDeclaration(parser: Parser, attributes: Attributes, allowsIn: boolean): VariableDeclaration {
  const isConst = parser.advance().kind === "const";
  const variables = [variable(parser, allowsIn)];
  while (parser.eat(",")) variables.push(variable(parser, allowsIn));
  return {
    kind: "VariableDeclaration",
    start: attributes.start,
    end: parser.end,
    metadata: attributes.metadata,
    modifiers: attributes.modifiers,
    namespace: attributes.namespace,
    modifiersStart: attributes.modifiersStart,
    keywordStart: attributes.keywordStart,
    isConst,
    variables,
  };
}

function classDeclaration(parser: Parser, attributes: Attributes): ClassDeclaration {
  const isInterface = parser.advance().kind === "interface";
  const name = parser.name();
  const base = !isInterface && parser.eat("extends") ? typeName(parser) : undefined;
  const interfaces: TypeNode[] = [];
  if (parser.eat(isInterface ? "extends" : "implements")) {
    do interfaces.push(typeName(parser));
    while (parser.eat(","));
  }
  const block = body(parser, "class");
  return {
    kind: "ClassDeclaration",
    ...attributes,
    end: parser.end,
    isInterface,
    name,
    base,
    interfaces,
    body: block,
    definition: UNANALYZED,
  };
}

function namespaceDeclaration(parser: Parser, attributes: Attributes): NamespaceDeclaration {
  parser.advance();
  const name = parser.name();
  const value = parser.eat("=") ? assignment(parser) : undefined;
  parser.semicolon();
  return { kind: "NamespaceDeclaration", ...attributes, end: parser.end, name, value, definition: UNANALYZED };
}
