import { defaultValue } from "./defaultValue.js";

/** The operand of `<`, and what `Number(x)` starts from. */
export function toPrimitive(value: any): any {
  return isPrimitive(value) ? value : defaultValue(value, "valueOf", "toString");
}

export function isPrimitive(value: unknown): boolean {
  return typeof value === "object" ? value === null : typeof value !== "function";
}

/** `Number(value)` */
export function toNumber(value: any): number {
  if (typeof value === "number") return value;
  const primitive = toPrimitive(value);
  return typeof primitive === "string" ? parseNumber(primitive) : Number(primitive);
}

function parseNumber(text: string): number {
  return Number(text);
}

/** `String(value)` */
export function stringOf(value: any): string {
  if (typeof value === "string") return value;
  return String(isPrimitive(value) ? value : defaultValue(value, "toString", "valueOf"));
}

/** A store into a String slot. */
export function coerceString(value: any): string {
  if (typeof value === "string") return value;
  return value === null || value === undefined ? null : stringOf(value);
}
