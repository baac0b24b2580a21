import { traitsOf, type Traits } from "../classes/traits.js";
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { hasDynamic, isDynamicEnumerable, setDynamicEnumerable } from "./dynamicProperties.js";
import { findPublicMember } from "./findMember.js";
import { HAS_OWN_PROPERTY, HAS_PROPERTY, IS_ENUMERABLE, SET_ENUMERABLE, UNHANDLED } from "./hooks.js";
import { Multiname, isRecordAccess, type Key } from "./names.js";

/** `object.hasOwnProperty(name)` */
export function hasOwn(object: any, name?: any): boolean {
  if (isRecordAccess(object, name)) return Object.hasOwn(object, name);
  const traits = traitsOf(object);
  if (traits.hooked && object[HAS_OWN_PROPERTY]) return hasOwnName(object, traits, name, HAS_OWN_PROPERTY) === true;
  return hasOwnName(object, traits, stringOf(name ?? null), HAS_PROPERTY) === true;
}

/** What the object itself says about a public name: true, a hook's final false, or undefined if it has no such thing. */
export function hasOwnName(object: any, traits: Traits, key: Key, hook: symbol): boolean | undefined {
  const name = key instanceof Multiname ? key.localName : key;
  if (typeof name === "string" && !traits.hooksFirst && findPublicMember(traits, name)) return true;
  if (traits.hooked && object[hook]) {
    const answer = object[hook](key);
    if (answer !== UNHANDLED) return answer;
  }
  return hasDynamic(object, traits, stringOf(name)) || undefined;
}

/** `object.propertyIsEnumerable(name)` */
export function isEnumerable(object: any, name?: any): boolean {
  const traits = traitsOf(object);
  const text = stringOf(name ?? null);
  return object[IS_ENUMERABLE] ? object[IS_ENUMERABLE](text) : isDynamicEnumerable(object, traits, text);
}

/** `object.setPropertyIsEnumerable(name, enumerable)` */
export function setEnumerable(object: any, name: any, enumerable: any = true): void {
  const traits = traitsOf(object);
  const text = stringOf(name ?? null);
  if (traits.sealed) throwError(1056, text, traits.name);
  if (object[SET_ENUMERABLE]) object[SET_ENUMERABLE](text, Boolean(enumerable));
  else setDynamicEnumerable(object, traits, text, Boolean(enumerable));
}
