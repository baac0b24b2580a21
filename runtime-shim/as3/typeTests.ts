import { classOfObject, dottedNameOf, isClass, qualifiedNameOf } from "./classes/classOf.js";
import { classInfos } from "./classes/declareClass.js";
import type { Interface } from "./classes/defineInterface.js";
import { coerceString, isPrimitive, stringOf, toNumber } from "./conversions.js";
import { flashError, throwError } from "./errors/flashError.js";
import { int } from "./toplevel/int.js";
import { uint } from "./toplevel/uint.js";

/** The TypeScript type of a class value's instances; `any` where the class isn't known or is one of JavaScript's. */
export type InstanceOf<C> = 0 extends 1 & C
  ? any
  : C extends ArrayConstructor
    ? any[]
    : C extends ObjectConstructor | StringConstructor | NumberConstructor | BooleanConstructor
      ? any
      : C extends abstract new (...args: any[]) => infer T
        ? T
        : C extends Interface<infer T>
          ? T
          : any;

/** On Vector's prototype: to JavaScript a Vector is an Array, and to AS3 it isn't. */
export const IS_VECTOR: unique symbol = Symbol("Vector");

/** Put on a class once it is known that `instanceof` answers for it. Its subclasses inherit it, rightly. */
const TESTS_NATIVELY = Symbol("testsNatively");

/**
 * On a class's prototype: the types that its instances were found to be of. All callers share what the
 * engine learns in these helpers, and it can learn several shapes for a property but only one class for `instanceof`.
 */
const KNOWN_TYPES = Symbol("knownTypes");

/** `value is Array` */
export function isArray(value: any): value is any[] {
  return Array.isArray(value) && (value as any)[IS_VECTOR] !== true;
}

/** `value is type` */
export function isType(value: any, type: any): boolean {
  return isKnownAs(value, type) || testType(value, type);
}

function isKnownAs(value: any, type: any): boolean {
  if (type === Array) return isArray(value);
  const known = typeof value === "object" ? value?.[KNOWN_TYPES] : undefined;
  if (known !== undefined) for (let at = 0; at < known.length; at++) if (known[at] === type) return true;
  return false;
}

function testType(value: any, type: any): boolean {
  if (type?.[TESTS_NATIVELY] !== true) return isSpecialType(value, type);
  // Unlike `instanceof`, a call finds the class's test through a cache.
  if (!type[Symbol.hasInstance](value)) return false;
  // Vectors of different types share a prototype.
  if (typeof value === "object" && !Array.isArray(value)) remember(value, type);
  return true;
}

function remember(value: object, type: any): void {
  // A class with a test of its own may accept one of JavaScript's objects, whose prototype we must not change.
  if (Object.hasOwn(type, Symbol.hasInstance) && !classInfos.get(type)?.isInterface) return;
  const prototype = Object.getPrototypeOf(value);
  if (Object.hasOwn(prototype, KNOWN_TYPES)) prototype[KNOWN_TYPES].push(type);
  else Reflect.defineProperty(prototype, KNOWN_TYPES, { value: [type] });
}

function isSpecialType(value: any, type: any): boolean {
  switch (type) {
    case String:
      return typeof value === "string";
    case Number:
      return typeof value === "number";
    case Boolean:
      return typeof value === "boolean";
    case int:
      return typeof value === "number" && (value | 0) === value;
    case uint:
      return typeof value === "number" && value >>> 0 === value;
    case Object:
      return value !== null && value !== undefined;
    case Array:
      return isArray(value);
    case Function:
      return typeof value === "function" && !isClass(value);
    case RegExp:
      return value instanceof RegExp;
    case Math:
      return false;
  }
  if (!isClass(type)) throwError(type === undefined ? 1010 : isPrimitive(type) ? 1009 : 1041);
  Reflect.defineProperty(type, TESTS_NATIVELY, { value: true });
  return value instanceof type;
}

/** `value as type` */
export function asType<C>(value: any, type: C): InstanceOf<C> {
  return isType(value, type) ? value : null;
}

/** A store into a slot of that type. */
export function cast<C>(value: any, type: C): InstanceOf<C> {
  return isKnownAs(value, type) ? value : coerce(value, type);
}

function coerce(value: any, type: any): any {
  switch (type) {
    case String:
      return coerceString(value);
    case Number:
      return toNumber(value);
    case Boolean:
      return Boolean(value);
    case int:
    case uint:
      return type(value);
  }
  if (value === null || value === undefined) return null;
  if (!testType(value, type)) throw coercionError(value, type);
  return value;
}

export function coercionError(value: any, type: object): Error {
  return flashError(1034, describeValue(value), dottedNameOf(type));
}

/** A value as error messages show it. Flash follows the "@" with the object's address. */
function describeValue(value: any): string {
  if (typeof value === "string") return `"${value}"`;
  if (isPrimitive(value)) return stringOf(value);
  if (isClass(value)) return `${qualifiedNameOf(value)}$`;
  return `${isArray(value) ? "[]" : qualifiedNameOf(classOfObject(value))}@00000000000`;
}
