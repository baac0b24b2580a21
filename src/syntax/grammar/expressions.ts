import { invalidTarget } from "../../diagnostics/messages/syntax.js";
import { UNANALYZED } from "../nodes.js";
import type { Parser } from "../Parser.js";
import type { Assignment, BinaryOperator, Expression } from "../tree.js";
import { withoutParentheses } from "../walk.js";
import { chain } from "./chains.js";

const ENDS_VALUE = new Set([",", ";", ")", "]", "}"]);

/** `allowsIn` is false at the start of a `for` head, where `in` belongs to the loop. */
export function expression(parser: Parser, allowsIn = true): Expression {
  const first = assignment(parser, allowsIn);
  if (parser.token.kind !== ",") return first;
  const expressions = [first];
  while (parser.eat(",")) expressions.push(assignment(parser, allowsIn));
  return { kind: "Sequence", start: first.start, end: parser.end, type: UNANALYZED, expressions };
}

/** `(expression)`, where the parentheses are part of the construct around it. */
export function inParentheses(parser: Parser): Expression {
  parser.expect("(");
  const inner = expression(parser);
  parser.expect(")");
  return inner;
}

/** Any expression but a comma list. */
export function assignment(parser: Parser, allowsIn = true): Expression {
  parser.descend();
  let node = unary(parser);
  if (parser.token.terminal.precedence > 0) node = binary(parser, node, 1, allowsIn);
  const { start } = node;
  if (parser.token.terminal.isAssignment) {
    const { kind, startOffset: operatorStart } = parser.advance();
    const operator = kind === "=" ? undefined : (kind.slice(0, -1) as Assignment["operator"]);
    const target = assignable(parser, node);
    const value = assignment(parser, allowsIn);
    node = { kind: "Assignment", start, end: parser.end, type: UNANALYZED, operator, operatorStart, target, value };
  } else if (parser.token.kind === "?") {
    parser.advance();
    const whenTrue = assignment(parser);
    parser.expect(":");
    const whenFalse = assignment(parser, allowsIn);
    node = { kind: "Conditional", start, end: parser.end, type: UNANALYZED, test: node, whenTrue, whenFalse };
  }
  parser.depth--;
  return node;
}

export function assignable(parser: Parser, target: Expression): Expression {
  const { kind } = withoutParentheses(target);
  if (kind !== "Identifier" && kind !== "Member" && kind !== "Index" && kind !== "Selector") {
    parser.file.report(invalidTarget(), target.start, target.end);
  }
  return target;
}

/** Precedence climbing: takes every operator after `left` that binds at least as tightly as `lowest`. */
function binary(parser: Parser, left: Expression, lowest: number, allowsIn: boolean): Expression {
  for (;;) {
    const { kind, terminal, startOffset: operatorStart } = parser.token;
    if (terminal.precedence < lowest || (kind === "in" && !allowsIn)) return left;
    parser.advance();
    parser.descend();
    let right = unary(parser);
    if (parser.token.terminal.precedence > terminal.precedence) {
      right = binary(parser, right, terminal.precedence + 1, allowsIn);
    }
    parser.depth--;
    const operator = kind as BinaryOperator;
    left = {
      kind: "Binary",
      start: left.start,
      end: parser.end,
      type: UNANALYZED,
      operator,
      operatorStart,
      left,
      right,
    };
  }
}

function unary(parser: Parser): Expression {
  const { kind: operator, startOffset: start } = parser.token;
  switch (operator) {
    case "identifier":
      return postfix(parser);
    case "!":
    case "-":
    case "+":
    case "~":
    case "typeof":
    case "delete":
    case "void": {
      if (operator === "void" && ENDS_VALUE.has(parser.peek().kind)) return bareVoid(parser);
      const operand = prefixOperand(parser);
      return { kind: "Unary", start, end: parser.end, type: UNANALYZED, operator, operand };
    }
    case "++":
    case "--": {
      const operand = assignable(parser, prefixOperand(parser));
      return { kind: "Update", start, end: parser.end, type: UNANALYZED, operator, prefix: true, operand };
    }
    default:
      return postfix(parser);
  }
}

/** mxmlc takes `return void;` as undefined. Like a configuration constant, it is text that stands for a known value. */
function bareVoid(parser: Parser): Expression {
  const { startOffset: start, end } = parser.advance();
  return { kind: "ConfigConstant", start, end, type: UNANALYZED, name: "void", value: undefined };
}

function prefixOperand(parser: Parser): Expression {
  parser.advance();
  parser.descend();
  const operand = unary(parser);
  parser.depth--;
  return operand;
}

function postfix(parser: Parser): Expression {
  const operand = chain(parser, true);
  const { kind: operator, startsLine } = parser.token;
  if ((operator !== "++" && operator !== "--") || startsLine) return operand;
  assignable(parser, operand);
  const { end } = parser.advance();
  return { kind: "Update", start: operand.start, end, type: UNANALYZED, operator, prefix: false, operand };
}
