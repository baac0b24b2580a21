/** Bounds on whole-number expressions, which prove a wrap to int or uint needless. */
import type { Type } from "../semantics/model.js";
import type { Expression, For } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { definitionOf, roleOf } from "./syntaxQueries.js";
import { isInteger } from "./typeQueries.js";
import { walk } from "./walk.js";

type Range = readonly [low: number, high: number];

const INT: Range = [-(2 ** 31), 2 ** 31 - 1];
const UINT: Range = [0, 2 ** 32 - 1];
/** No string, Vector or ByteArray is longer, and an Array only when it is made so on purpose. */
const LENGTH: Range = [0, 2 ** 30];
const HAS_LENGTH = new Set(["Array", "Vector", "String", "ByteArray"]);
const DEEPEST = 8;

function rangeOfType(type: Type): Range | undefined {
  return type.tag === "int" ? INT : type.tag === "uint" ? UINT : undefined;
}

function rangeOf(expression: Expression, depth = 0): Range | undefined {
  const node = withoutParentheses(expression);
  const value = node.constant?.value;
  if (typeof value === "number") return Number.isInteger(value) && !Object.is(value, -0) ? [value, value] : undefined;
  if (node.kind === "Member" && node.name.text === "length" && HAS_LENGTH.has(node.object.type.tag)) return LENGTH;
  if (depth > DEEPEST) return rangeOfType(node.type);
  if (node.kind === "Conditional") {
    const [a, b] = [rangeOf(node.whenTrue, depth + 1), rangeOf(node.whenFalse, depth + 1)];
    return a && b && [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
  }
  const callee = node.kind === "Call" ? definitionOf(node.callee) : undefined;
  if (
    node.kind === "Call" &&
    node.args.length > 0 &&
    callee?.owner?.tag === "Math" &&
    (callee.name === "min" || callee.name === "max")
  ) {
    const ranges = node.args.map((each) => rangeOf(each, depth + 1));
    const pick = (end: 0 | 1): number => Math[callee.name as "min" | "max"](...ranges.map((each) => each![end]));
    return ranges.includes(undefined) ? undefined : [pick(0), pick(1)];
  }
  if (node.kind !== "Binary") return rangeOfType(node.type);
  const left = rangeOf(node.left, depth + 1);
  const right = rangeOf(node.right, depth + 1);
  switch (node.operator) {
    case "+":
      return left && right && [left[0] + right[0], left[1] + right[1]];
    case "-":
      return left && right && [left[0] - right[1], left[1] - right[0]];
    case "*":
      return left && right && left[0] >= 0 && right[0] >= 0 ? [0, left[1] * right[1]] : undefined;
    case "%":
      return left && right && left[0] >= 0 && right[0] > 0 ? [0, right[1] - 1] : undefined;
    case "&": {
      const mask = [right, left].find((side) => side && side[0] >= 0 && side[1] <= INT[1]);
      return mask ? [0, mask[1]] : INT;
    }
    case ">>>":
      return right && right[0] > 0 && right[1] < 32 ? [0, UINT[1] >>> right[0]] : UINT;
    default:
      return rangeOfType(node.type);
  }
}

export function fitsInteger(expression: Expression, type: Type): boolean {
  const range = rangeOf(expression);
  const limits = rangeOfType(type);
  return range !== undefined && limits !== undefined && range[0] >= limits[0] && range[1] <= limits[1];
}

/** Whether the `i++` or `i--` of a loop can't wrap, because the test has just kept `i` from the end of its range. */
export function stepStaysInRange(loop: For): boolean {
  const { test, update } = loop;
  if (update?.kind !== "Update" || test?.kind !== "Binary") return false;
  const counter = definitionOf(update.operand);
  if (counter?.kind !== "variable" || counter.home !== "local" || !isInteger(counter.type)) return false;
  const limit = definitionOf(test.left) === counter ? rangeOf(test.right) : undefined;
  if (!limit) return false;
  const [lowest, highest] = rangeOfType(counter.type)!;
  const slack = test.operator.endsWith("=") ? 1 : 0;
  const bounded =
    update.operator === "++"
      ? (test.operator === "<" || test.operator === "<=") && limit[1] + slack <= highest
      : (test.operator === ">" || test.operator === ">=") && limit[0] - slack >= lowest;
  let changedInBody = false;
  if (bounded) {
    walk(loop.body, (node, parent) => {
      if (node.kind === "Identifier" && node.definition === counter) changedInBody ||= roleOf(node, parent) === "write";
    });
  }
  return bounded && !changedInBody;
}
