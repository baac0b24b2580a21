import { isRecognitionException } from "chevrotain";
import { invalidDefine, notConstant, undefinedConstant } from "../../diagnostics/messages/syntax.js";
import { constantValue } from "../constantValue.js";
import type { ConfigValue } from "../FileState.js";
import { Lexer } from "../Lexer.js";
import { omitted, UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import { isContextual, type Token, type TokenKind } from "../tokens.js";
import type { ConfigConstant, Statement } from "../tree.js";
import { anyStatement, block } from "./blocks.js";
import { startsDeclaration } from "./declarations.js";
import { assignment } from "./expressions.js";
import { variable } from "./functions.js";

/** `CONFIG::name` as a value, from the "::". */
export function configConstant(parser: Parser, namespace: Token): ConfigConstant {
  const { file } = parser;
  const start = namespace.startOffset;
  parser.advance();
  const name = `${namespace.image}::${parser.word().image}`;
  const { end } = parser;
  const text = file.options.defines.get(name);
  if (!file.configValues.has(name)) {
    const constant = text === undefined ? undefined : readDefine(parser, name, text);
    if (constant) file.configValues.set(name, constant.value);
    else if (file.openDefines.size > 0) parser.fail("a constant");
    else if (text !== undefined) file.report(invalidDefine(name, text), start, end);
    else if (file.resolves) file.report(undefinedConstant(name), start, end);
  }
  return { kind: "ConfigConstant", start, end, type: UNANALYZED, name, value: file.configValues.get(name) };
}

function readDefine(parser: Parser, name: string, text: string): { value: ConfigValue } | undefined {
  const { openDefines } = parser.file;
  if (openDefines.has(name)) return undefined;
  const { depth, openLiterals } = parser;
  openDefines.add(name);
  try {
    return parser.within(new Lexer(text), 0, () => {
      const node = assignment(parser);
      return parser.at("end") ? constantValue(node) : undefined;
    });
  } catch (error) {
    if (!isRecognitionException(error as Error)) throw error;
    return undefined;
  } finally {
    parser.depth = depth;
    parser.openLiterals = openLiterals;
    openDefines.delete(name);
  }
}

/** The token after `namespace::name`, if that is what is at hand. */
function afterQualifiedName(parser: Parser): Token | undefined {
  if (!parser.at("identifier") || parser.peek().kind !== "::") return undefined;
  const name = parser.after(parser.peek());
  return name.terminal.isWord ? parser.after(name) : undefined;
}

/** A qualified name before a block or a declaration is a condition even when nothing has declared its namespace. */
export function atStatementCondition(parser: Parser): boolean {
  const next = afterQualifiedName(parser);
  if (!next) return false;
  if (next.kind === "{" || startsDeclaration(parser, next)) return true;
  const isKnown = parser.file.configNamespaces.has(parser.token.image);
  if (next.kind === "[") return isKnown || (next.startsLine && parser.place !== "function");
  return isKnown && next.terminal.isWord && next.terminal.precedence === 0 && next.kind !== "else";
}

const ELEMENT_STARTS = new Set<TokenKind>(["string", "number", "{", "!", "~"]);

export function atElementCondition(parser: Parser): boolean {
  const next = afterQualifiedName(parser);
  if (!next) return false;
  if (next.kind === "[" || next.kind === "(") return parser.file.configNamespaces.has(parser.token.image);
  return ELEMENT_STARTS.has(next.kind) || (next.terminal.isWord && next.terminal.precedence === 0);
}

/** Reads a condition and what it guards. Code that is off is still parsed, and leaves nothing behind but errors. */
function guarded<Node>(parser: Parser, read: (parser: Parser) => Node): { node: Node; isOn: boolean } {
  const { file } = parser;
  const { name, value } = configConstant(parser, parser.advance());
  const isOn = file.configValues.has(name) ? Boolean(value) : file.options.syntaxOnly === true;
  if (isOn) return { node: read(parser), isOn };
  const { isOff, erased } = file;
  const erasedCount = erased.length;
  file.isOff = true;
  try {
    return { node: read(parser), isOn };
  } finally {
    file.isOff = isOff;
    erased.length = erasedCount;
  }
}

/** An element of a literal under a condition. One that is off is consumed with its comma, and gives nothing. */
export function conditionalElement<Node extends { start: number }>(
  parser: Parser,
  read: (parser: Parser) => Node,
): Node | undefined {
  const start = parser.token.startOffset;
  const { node, isOn } = guarded(parser, read);
  if (!isOn && !parser.at("]") && !parser.at("}")) parser.expect(",");
  parser.file.erased.push({ start, end: isOn ? node.start : parser.end });
  return isOn ? node : undefined;
}

/** `start` is before the condition where metadata comes first. */
export function conditionalStatement(parser: Parser, start: number): Statement {
  const { node, isOn } = guarded(parser, anyStatement);
  const { end } = parser;
  if (!isOn) return omitted(start, end);
  if ("modifiers" in node) {
    node.start = start;
    return node;
  }
  if (node.kind !== "Block") {
    return { kind: "Spliced", start, end, content: { start: node.start, end }, statements: [node] };
  }
  return { kind: "Spliced", start, end, content: { start: node.start + 1, end: end - 1 }, statements: node.statements };
}

/** A conditional block as the body of an `if` or a loop keeps its braces, since one statement must stand there. */
export function conditionalBody(parser: Parser): Statement | undefined {
  if (afterQualifiedName(parser)?.kind !== "{") return undefined;
  const start = parser.token.startOffset;
  const { node, isOn } = guarded(parser, block);
  parser.file.erased.push({ start, end: node.start });
  if (isOn) return node;
  if (node.end - node.start > 2) parser.file.erased.push({ start: node.start + 1, end: node.end - 1 });
  return { ...node, statements: [] };
}

/** `config namespace NAME` or `NAME const name = value`, if one is at hand. */
export function configDirective(parser: Parser): Statement | undefined {
  const { file, token } = parser;
  const next = parser.peek();
  if (next.startsLine) return undefined;
  if (token.image === "config" && isContextual(next, "namespace")) {
    parser.advance();
    parser.advance();
    file.configNamespaces.add(parser.name().text);
  } else if (next.kind === "const" && file.configNamespaces.has(token.image)) {
    parser.advance();
    parser.advance();
    do defineConstant(parser, token.image);
    while (parser.eat(","));
  } else {
    return undefined;
  }
  parser.semicolon();
  return omitted(token.startOffset, parser.end);
}

function defineConstant(parser: Parser, namespace: string): void {
  const node = variable(parser, true);
  const name = `${namespace}::${node.name.text}`;
  const constant = node.initializer && constantValue(node.initializer);
  if (!constant) parser.file.report(notConstant(name), node.start, node.end);
  else if (!parser.file.isOff) parser.file.configValues.set(name, constant.value);
}
