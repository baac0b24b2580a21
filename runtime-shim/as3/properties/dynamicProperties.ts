import { AS3_URI } from "../classes/declaration.js";
import type { Traits } from "../classes/traits.js";
import { isPrimitive } from "../conversions.js";
import { indexOrName } from "./names.js";
import { throwError } from "../errors/flashError.js";

/** Starts the key of a dynamic property whose name is taken, as by a private field. */
const DISPLACED = "\0";

const { propertyIsEnumerable } = Object.prototype;

let isArrayNamed = false;

/** Whether a helper has added to an Array a property that is no element. */
export function haveArraysNames(): boolean {
  return isArrayNamed;
}

function keyFor(traits: Traits, name: string): string {
  const member = traits.members.get(name);
  const isTaken = member !== undefined && (member.access !== undefined || (member.uri ?? AS3_URI) !== AS3_URI);
  return isTaken ? DISPLACED + name : name;
}

/** Whether an own JavaScript property is one that AS3 sees, and that no declaration accounts for. */
function isDynamicKey(holder: any, traits: Traits, key: string): boolean {
  if (key[0] === "$" && traits.hasRuntimeState) return false;
  // JavaScript adds it to each match.
  if (key === "groups" && traits.type === Array && holder.groups === undefined) return false;
  const member = traits.members.get(key);
  if (member && member.uri !== AS3_URI) return false;
  if (traits.readsAlike) return true;
  if (propertyIsEnumerable.call(holder, key)) return !traits.hidden.has(key);
  if (typeof holder === "function") return key !== "name" && key !== "length";
  return key !== "stack" || !(holder instanceof Error);
}

/** True also for a field of a class whose declaration doesn't list it. */
export function hasDynamic(object: any, traits: Traits, name: string): boolean {
  if (isPrimitive(object)) return false;
  const holder = traits.store ?? object;
  const key = keyFor(traits, name);
  return Object.hasOwn(holder, key) && isDynamicKey(holder, traits, key);
}

/** Only for a property that `hasDynamic` found. */
export function readDynamic(object: any, traits: Traits, name: string): any {
  return (traits.store ?? object)[keyFor(traits, name)];
}

export function writeDynamic(object: any, traits: Traits, name: string, value: any): void {
  const holder = traits.store ?? object;
  const key = keyFor(traits, name);
  if (hasDynamic(object, traits, name)) {
    if (!Reflect.set(holder, key, value)) throwError(1074, name, traits.name);
  } else if (traits.sealed) {
    throwError(1056, name, traits.name);
  } else {
    isArrayNamed ||= traits.type === Array && typeof indexOrName(name) === "string";
    // Not an assignment, which JavaScript's own `__proto__`, `name` and `caller` would intercept.
    Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
  }
}

export function deleteDynamic(object: any, traits: Traits, name: string): boolean {
  if (!traits.dynamic) return false;
  return !hasDynamic(object, traits, name) || Reflect.deleteProperty(traits.store ?? object, keyFor(traits, name));
}

export function isDynamicEnumerable(object: any, traits: Traits, name: string): boolean {
  if (!traits.dynamic || !hasDynamic(object, traits, name)) return false;
  return propertyIsEnumerable.call(traits.store ?? object, keyFor(traits, name));
}

export function setDynamicEnumerable(object: any, traits: Traits, name: string, enumerable: boolean): void {
  if (traits.dynamic && hasDynamic(object, traits, name)) {
    Reflect.defineProperty(traits.store ?? object, keyFor(traits, name), { enumerable });
  }
}

/** The names of the object's own properties that enumerate. */
export function dynamicNamesOf(object: any, traits: Traits): string[] {
  if (!traits.dynamic) return [];
  const holder = traits.store ?? object;
  const keys = Object.keys(holder);
  if (traits.type === Object) return keys;
  return keys
    .filter((key) => isDynamicKey(holder, traits, key))
    .map((key) => (key[0] === DISPLACED ? key.slice(1) : key));
}
