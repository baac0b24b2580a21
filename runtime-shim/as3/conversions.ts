import { formatNumber, parseNumber } from "./builtins/numberText.js";
import { classOfObject, dottedNameOf } from "./classes/classOf.js";
import { callConversion, type Conversion } from "./callConversion.js";

/** The operand of `<`, and what `Number(x)` starts from. */
export function toPrimitive(value: any): any {
  return isPrimitive(value) ? value : defaultValue(value, "valueOf", "toString");
}

export function isPrimitive(value: unknown): boolean {
  return typeof value === "object" ? value === null : typeof value !== "function";
}

function defaultValue(object: object, first: Conversion, second: Conversion): any {
  let result = callConversion(object, first);
  if (isObjectResult(result)) result = callConversion(object, second);
  // JavaScript's error, which `caught` turns into #1050, keeps the error classes out of a program that has no other use for them.
  if (isObjectResult(result))
    throw new TypeError(`Cannot convert ${dottedNameOf(classOfObject(object))} to primitive value`);
  return result;
}

/** To Flash, a conversion that gives null has given an object. */
function isObjectResult(result: unknown): boolean {
  return result === null || !isPrimitive(result);
}

/** `Number(value)` */
export function toNumber(value: any): number {
  if (typeof value === "number") return value;
  const primitive = toPrimitive(value);
  return typeof primitive === "string" ? parseNumber(primitive) : Number(primitive);
}

/** `String(value)` */
export function stringOf(value: any): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatNumber(value);
  return isPrimitive(value) ? String(value) : stringOf(defaultValue(value, "toString", "valueOf"));
}

/** A store into a String slot. */
export function coerceString(value: any): string {
  if (typeof value === "string") return value;
  return value === null || value === undefined ? null : stringOf(value);
}
