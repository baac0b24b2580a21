/** Arithmetic on values that are known when compiling. */
import type { BinaryOperator, Unary } from "../syntax/tree.js";
import type { Constant, CoreTypes, Type } from "./model.js";

export type Known = { readonly value: Constant } | undefined;

export function typeOfConstant(value: Constant, types: CoreTypes): Type {
  if (typeof value === "string") return types.String;
  if (typeof value === "boolean") return types.Boolean;
  if (typeof value !== "number") return value === null ? types.null : types.any;
  if (Object.is(value | 0, value)) return types.int;
  return Object.is(value >>> 0, value) ? types.uint : types.Number;
}

/** Flash and JavaScript differ over some conversions between numbers and text, so those wait for run time. */
function printsAlike(value: Constant): boolean {
  return typeof value !== "number" || Number.isSafeInteger(value);
}

export function coerceConstant(value: Constant, type: Type): Known {
  switch (type.tag) {
    case "any":
      return { value };
    case "Object":
      return { value: value ?? null };
    case "Boolean":
      return { value: Boolean(value) };
    case "String":
      return printsAlike(value) ? { value: value === null || value === undefined ? null : String(value) } : undefined;
    case "int":
      return typeof value === "string" ? undefined : { value: Number(value) | 0 };
    case "uint":
      return typeof value === "string" ? undefined : { value: Number(value) >>> 0 };
    case "Number":
      return typeof value === "string" ? undefined : { value: Number(value) };
    default:
      return value === null || value === undefined ? { value: null } : undefined;
  }
}

export function foldUnary(operator: Unary["operator"], value: Constant): Known {
  if (operator === "!") return { value: !value };
  if (operator === "void") return { value: undefined };
  if (typeof value !== "number") return undefined;
  if (operator === "-") return { value: -value };
  if (operator === "~") return { value: ~value };
  return operator === "+" ? { value } : undefined;
}

const ON_NUMBERS: Partial<Record<BinaryOperator, (left: number, right: number) => Constant>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
};

/** Keeps constants that double each other from filling memory. */
const LONGEST_TEXT = 1 << 20;

export function foldBinary(operator: BinaryOperator, left: Constant, right: Constant): Known {
  if (operator === "&&") return { value: left && right };
  if (operator === "||") return { value: left || right };
  if (typeof left === typeof right) {
    if (operator === "==" || operator === "===") return { value: left === right };
    if (operator === "!=" || operator === "!==") return { value: left !== right };
  }
  if (typeof left === "number" && typeof right === "number") {
    const operate = ON_NUMBERS[operator];
    return operate && { value: operate(left, right) };
  }
  const joins = operator === "+" && (typeof left === "string" || typeof right === "string");
  if (!joins || !printsAlike(left) || !printsAlike(right)) return undefined;
  const value = String(left) + String(right);
  return value.length <= LONGEST_TEXT ? { value } : undefined;
}
