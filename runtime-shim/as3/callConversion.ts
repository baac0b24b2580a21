import { classOfObject, isClass, shortNameOf } from "./classes/classOf.js";
import { stringOf } from "./conversions.js";
import { CALL_PROPERTY, UNHANDLED } from "./properties/hooks.js";

export type Conversion = "toString" | "valueOf";

/** Where a RegExp keeps the text that Flash prints for it, if JavaScript's differs. */
const REGEXP_TEXT = Symbol.for("as3ts.text");

let callThroughPrototypes: (object: object, name: Conversion) => any;

/**
 * Until a program holds an AS3 prototype it can't have changed one, and conversions need none of the property
 * machinery. From then on they go through `call`.
 */
export function convertThroughPrototypes(call: (object: object, name: Conversion) => any): void {
  callThroughPrototypes = call;
}

/** `object.toString()` or `object.valueOf()` */
export function callConversion(object: any, name: Conversion): any {
  if (callThroughPrototypes) return callThroughPrototypes(object, name);
  if (definesItself(object, name)) return object[name]();
  if (object[CALL_PROPERTY]) {
    const result = object[CALL_PROPERTY](name, []);
    if (result !== UNHANDLED) return result;
  }
  if (name === "valueOf") return object;
  if (Array.isArray(object)) return Array.from(object, (item) => stringOf(item ?? "")).join();
  if (object instanceof RegExp) return (object as any)[REGEXP_TEXT] ?? String(object);
  return typeof object === "function" && !isClass(object) ? FUNCTION_TEXT : describeObject(object);
}

export const FUNCTION_TEXT = "function Function() {}";

/** What `Object.prototype.toString` gives for a class or an instance. */
export function describeObject(object: object): string {
  return isClass(object) ? `[class ${shortNameOf(object)}]` : `[object ${shortNameOf(classOfObject(object))}]`;
}

/** Whether the property comes from the program or the runtime, and not from JavaScript. */
function definesItself(object: object, name: string): boolean {
  if (typeof object === "function") return Object.hasOwn(object, name);
  for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
    if (Object.hasOwn(holder, name)) {
      return holder !== Object.prototype && holder !== Array.prototype && holder !== RegExp.prototype;
    }
  }
  return false;
}
