import { classOfObject, isClass, qualifiedNameOf } from "./classes/classOf.js";
import { isPrimitive, stringOf, toNumber, toPrimitive } from "./conversions.js";
import { ADD, EQUALS, STRICT_EQUALS, TYPE_OF, UNHANDLED } from "./properties/hooks.js";

/** `left + right` */
export function add(left: any, right: any): any {
  return typeof left === "number" && typeof right === "number" ? left + right : addValues(left, right);
}

function addValues(left: any, right: any): any {
  if (addsAsText(left) || addsAsText(right)) return stringOf(left) + stringOf(right);
  if (!isPrimitive(left) && !isPrimitive(right) && left[ADD]) {
    const sum = left[ADD](right);
    if (sum !== UNHANDLED) return sum;
  }
  const first = toPrimitive(left);
  const second = toPrimitive(right);
  return typeof first === "string" || typeof second === "string" ? stringOf(first) + stringOf(second) : first + second;
}

function addsAsText(value: any): boolean {
  return typeof value === "string" || (!isPrimitive(value) && qualifiedNameOf(classOfObject(value)) === "Date");
}

/** `left == right` */
export function equals(left: any, right: any): boolean {
  return typeof left === typeof right && typeof left !== "object" ? left === right : equalValues(left, right);
}

function equalValues(left: any, right: any): boolean {
  const leftIsObject = !isPrimitive(left);
  const rightIsObject = !isPrimitive(right);
  if (leftIsObject && left[EQUALS]) {
    const answer = left[EQUALS](right);
    if (answer !== UNHANDLED) return answer;
  }
  if (rightIsObject && right[EQUALS]) {
    const answer = right[EQUALS](left);
    if (answer !== UNHANDLED) return answer;
  }
  if (left === null || left === undefined || right === null || right === undefined) {
    return (left ?? null) === (right ?? null);
  }
  if (leftIsObject && rightIsObject) return left === right;
  if (leftIsObject || rightIsObject) return equals(toPrimitive(left), toPrimitive(right));
  return toNumber(left) === toNumber(right);
}

/** `left === right` */
export function strictEquals(left: any, right: any): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
  return left[STRICT_EQUALS]?.(right) === true;
}

/** `typeof value` */
export function typeOf(value: any): string {
  if (typeof value === "object") return value?.[TYPE_OF]?.() ?? "object";
  return typeof value === "function" && isClass(value) ? "object" : typeof value;
}
