import { classInfos } from "./declareClass.js";

const NATIVE_CLASSES: readonly unknown[] = [Object, Array, Function, RegExp, String, Number, Boolean, Math];

/** On a Vector of objects, its class. They all share one JavaScript class, so that the engine sees one shape. */
export const OWN_CLASS: unique symbol = Symbol("class");

/** Whether the value is a Class in AS3, as opposed to a function or any other object. */
export function isClass(value: unknown): boolean {
  if (typeof value !== "function") return value === Math;
  if (value.prototype === undefined) return false;
  // Only `class` syntax and JavaScript's own constructors make `prototype` read-only.
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false || classInfos.has(value);
}

/** Whether the class is one of JavaScript's own that stand for an AS3 class. */
export function isNativeClass(type: unknown): boolean {
  return NATIVE_CLASSES.includes(type);
}

/** The class that made an object. What a plain function constructs is an Object. */
export function classOfObject(object: object): Function {
  if (typeof object === "function") return Function;
  if (Array.isArray(object) && OWN_CLASS in object) return object[OWN_CLASS] as Function;
  const prototype = Object.getPrototypeOf(object);
  const type = prototype && Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  if (typeof type === "function" && type.prototype === prototype && isClass(type)) return type;
  return Object;
}

/** The class that a class extends: Object for one with no base, and null for Object and for interfaces. */
export function baseOf(type: object): Function {
  const info = classInfos.get(type);
  if (type === Object || info?.isInterface) return null;
  const base = info?.declaration.base ?? Object.getPrototypeOf(type);
  return base === Function.prototype || base === Object.prototype ? Object : base;
}

/** "flash.geom::Point". A class with no declaration goes by its JavaScript name. */
export function qualifiedNameOf(type: object): string {
  return classInfos.get(type)?.name ?? (type === Math ? "Math" : (type as Function).name);
}

/** "Point", or "Vector.<flash.geom::Point>". */
export function shortNameOf(type: object): string {
  return qualifiedNameOf(type).replace(/^[^<]*?::/, "");
}

/** "flash.geom.Point", as error messages spell it. */
export function dottedNameOf(type: object): string {
  return qualifiedNameOf(type).replace("::", ".");
}

/** The class and its ancestors, nearest first. */
export function lineageOf(type: object): Function[] {
  return type ? [type as Function, ...lineageOf(baseOf(type))] : [];
}
