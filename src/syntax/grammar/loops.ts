import { invalidLoopVariable } from "../../diagnostics/messages/syntax.js";
import type { Parser } from "../Parser.js";
import { isContextual } from "../tokens.js";
import type { DoWhile, For, ForIn } from "../tree.js";
import { attributesOf, variableDeclaration } from "./declarations.js";
import { assignable, expression, inParentheses } from "./expressions.js";
import { substatement } from "./statements.js";

export function doWhile(parser: Parser): DoWhile {
  const start = parser.advance().startOffset;
  parser.openDoLoops++;
  const body = substatement(parser);
  parser.openDoLoops--;
  parser.expect("while");
  const test = inParentheses(parser);
  parser.eat(";");
  return { kind: "DoWhile", start, end: parser.end, body, test };
}

export function forLoop(parser: Parser): For | ForIn {
  const start = parser.advance().startOffset;
  const each = isContextual(parser.token, "each");
  if (each) parser.advance();
  parser.expect("(");
  if (!each && parser.at(";")) return countingLoop(parser, start, undefined);
  const target =
    parser.at("var") || parser.at("const")
      ? variableDeclaration(parser, attributesOf(parser, parser.token.startOffset), false)
      : expression(parser, false);
  if (!each && !parser.at("in")) return countingLoop(parser, start, target);

  parser.expect("in");
  if (target.kind !== "VariableDeclaration") assignable(parser, target);
  else if (target.variables.length > 1) parser.file.report(invalidLoopVariable(), target.start, target.end);
  const collection = expression(parser);
  const close = parser.expect(")").startOffset;
  const body = substatement(parser);
  return { kind: "ForIn", start, end: parser.end, each, close, target, collection, body };
}

function countingLoop(parser: Parser, start: number, init: For["init"]): For {
  parser.expect(";");
  const test = parser.at(";") ? undefined : expression(parser);
  parser.expect(";");
  const update = parser.at(")") ? undefined : expression(parser);
  parser.expect(")");
  const body = substatement(parser);
  return { kind: "For", start, end: parser.end, init, test, update, body };
}
