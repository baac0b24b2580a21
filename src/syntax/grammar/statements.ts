import { duplicateDefault, gotoStatement } from "../../diagnostics/messages/syntax.js";
import type { Parser } from "../Parser.js";
import { isContextual } from "../tokens.js";
import type { Catch, If, Jump, Statement, SwitchCase, Try } from "../tree.js";
import { atBlockEnd, block, closeBrace, listedStatement } from "./blocks.js";
import { atStatementCondition, conditionalBody, conditionalStatement, configDirective } from "./config.js";
import { annotated, declaration, startsDeclaration } from "./declarations.js";
import { defaultXmlNamespace, importDirective, include, packageDefinition, useNamespace } from "./directives.js";
import { expression, inParentheses } from "./expressions.js";
import { variable } from "./functions.js";
import { doWhile, forLoop } from "./loops.js";
import { atMetadata } from "./metadata.js";
import { recovering } from "./recovery.js";

export function statement(parser: Parser): Statement {
  const { kind, startOffset: start } = parser.token;
  switch (kind) {
    case "identifier":
      return afterIdentifier(parser) ?? expressionStatement(parser);
    case "var":
    case "const":
    case "class":
    case "interface":
      return declaration(parser, start);
    case "public":
    case "private":
    case "protected":
      return parser.peek().kind === "::" ? expressionStatement(parser) : declaration(parser, start);
    case "function":
      return parser.peek().kind === "(" ? expressionStatement(parser) : declaration(parser, start);
    case "if":
      return ifStatement(parser);
    case "{":
      return block(parser);
    case "return": {
      parser.advance();
      const value = parser.atStatementEnd() ? undefined : expression(parser);
      parser.semicolon();
      return { kind: "Return", start, end: parser.end, value };
    }
    case "import":
      return importDirective(parser);
    case "for":
      return forLoop(parser);
    case "while":
    case "with": {
      parser.advance();
      const head = inParentheses(parser);
      const body = substatement(parser);
      if (kind === "with") return { kind: "With", start, end: parser.end, object: head, body };
      return { kind: "While", start, end: parser.end, test: head, body };
    }
    case "do":
      return doWhile(parser);
    case "switch": {
      parser.advance();
      const subject = inParentheses(parser);
      const cases = switchCases(parser);
      return { kind: "Switch", start, end: parser.end, subject, cases };
    }
    case "break":
    case "continue":
      return jump(parser, kind);
    case "throw": {
      parser.advance();
      const value = expression(parser);
      parser.semicolon();
      return { kind: "Throw", start, end: parser.end, value };
    }
    case "try":
      return tryStatement(parser);
    case ";":
      return { kind: "Empty", start, end: parser.advance().end };
    case "[":
      return atMetadata(parser) ? annotated(parser) : expressionStatement(parser);
    case "package":
      return packageDefinition(parser);
    case "use":
      return useNamespace(parser);
    case "default":
      return defaultXmlNamespace(parser);
    default:
      return expressionStatement(parser);
  }
}

/** The body of an `if`, a loop, a `with` or a label. */
export function substatement(parser: Parser): Statement {
  return conditionalBody(parser) ?? parser.statement();
}

/** Any statement that starts with a name and is not an expression. */
function afterIdentifier(parser: Parser): Statement | undefined {
  const { token } = parser;
  const start = token.startOffset;
  const next = parser.peek();
  if (next.terminal.isWord) {
    if (token.image === "goto" && next.kind === "identifier" && !next.startsLine) {
      parser.failWith(gotoStatement(), start, next.end);
    }
    return configDirective(parser) ?? (startsDeclaration(parser, token) ? declaration(parser, start) : undefined);
  }
  if (next.kind === "::") return atStatementCondition(parser) ? conditionalStatement(parser, start) : undefined;
  if (next.kind === "string" && token.image === "include") return include(parser);
  if (next.kind !== ":") return undefined;
  const label = parser.name();
  parser.advance();
  const body = substatement(parser);
  return { kind: "Labeled", start, end: parser.end, label, body };
}

function expressionStatement(parser: Parser): Statement {
  const node = expression(parser);
  parser.semicolon();
  return { kind: "ExpressionStatement", start: node.start, end: parser.end, expression: node };
}

/** Reads a chain of `else if` with a loop, since it may be long. */
function ifStatement(parser: Parser): If {
  const links = [ifLink(parser)];
  while (parser.eat("else")) {
    const last = links[links.length - 1];
    if (!parser.at("if")) {
      last.whenFalse = substatement(parser);
      break;
    }
    links.push((last.whenFalse = ifLink(parser)));
  }
  for (const link of links) link.end = parser.end;
  return links[0];
}

function ifLink(parser: Parser): If {
  const start = parser.advance().startOffset;
  const test = inParentheses(parser);
  const whenTrue = substatement(parser);
  return { kind: "If", start, end: parser.end, test, whenTrue, whenFalse: undefined };
}

function jump(parser: Parser, keyword: Jump["keyword"]): Jump {
  const start = parser.advance().startOffset;
  const label = parser.at("identifier") && !parser.token.startsLine ? parser.name() : undefined;
  parser.semicolon();
  return { kind: "Jump", start, end: parser.end, keyword, label };
}

/** The braces of a `switch`. */
export function switchCases(parser: Parser): SwitchCase[] {
  const open = parser.expect("{");
  const cases: SwitchCase[] = [];
  while (!atBlockEnd(parser)) {
    const label = recovering(parser, caseLabel);
    if (label && !label.test && cases.some((other) => !other.test)) {
      parser.file.report(duplicateDefault(), label.start, label.end);
    }
    const statements = label?.statements ?? [];
    while (!atBlockEnd(parser) && !atCaseLabel(parser)) statements.push(listedStatement(parser));
    if (!label) continue;
    label.end = parser.end;
    cases.push(label);
  }
  closeBrace(parser, open, cases);
  return cases;
}

function atCaseLabel(parser: Parser): boolean {
  return parser.at("case") || (parser.at("default") && !isContextual(parser.peek(), "xml"));
}

function caseLabel(parser: Parser): SwitchCase {
  if (!atCaseLabel(parser)) parser.fail('"case" or "default"');
  const { kind, startOffset: start } = parser.advance();
  const test = kind === "case" ? expression(parser) : undefined;
  return { kind: "SwitchCase", start, end: parser.expect(":").end, test, statements: [] };
}

function tryStatement(parser: Parser): Try {
  const start = parser.advance().startOffset;
  const guarded = block(parser);
  const catches: Catch[] = [];
  while (parser.at("catch")) catches.push(catchClause(parser));
  const finalizer = parser.eat("finally") ? block(parser) : undefined;
  if (catches.length === 0 && !finalizer) parser.fail('"catch" or "finally"');
  return { kind: "Try", start, end: parser.end, block: guarded, catches, finalizer };
}

function catchClause(parser: Parser): Catch {
  const start = parser.advance().startOffset;
  parser.expect("(");
  const caught = variable(parser, true, false);
  parser.expect(")");
  const body = block(parser);
  return { kind: "Catch", start, end: parser.end, variable: caught, body };
}
