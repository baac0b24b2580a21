import { classOfObject, isClass, shortNameOf } from "./classes/classOf.js";
import { isPrimitive, stringOf } from "./conversions.js";
import { exposedPrototypes } from "./properties/exposedPrototypes.js";
import { CALL_PROPERTY, UNHANDLED } from "./properties/hooks.js";

export type Conversion = "toString" | "valueOf" | "toLocaleString";

/** Where a RegExp keeps the text that Flash prints for it, if JavaScript's differs. */
const REGEXP_TEXT = Symbol.for("as3ts.text");

/** `object.toString()` or `object.valueOf()` */
export function callConversion(object: any, name: Conversion): any {
  if (exposedPrototypes) return exposedPrototypes.call(object, name);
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

/** `item.toLocaleString()`, as a list calls it for each of its items. */
export function localeTextOf(item: any): string {
  if (item === null || item === undefined) return "";
  if (exposedPrototypes || definesOwnLocaleText(item)) return callConversion(item, "toLocaleString");
  if (Array.isArray(item)) return Array.from(item, localeTextOf).join();
  if (typeof item === "number") return stringOf(item);
  return typeof item === "function" && !isClass(item) ? FUNCTION_TEXT : describeObject(Object(item));
}

function definesOwnLocaleText(item: any): boolean {
  return !isPrimitive(item) && (definesItself(item, "toLocaleString") || !!item[CALL_PROPERTY]);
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
