import type { Member } from "../classes/members.js";
import { traitsOf, type Traits } from "../classes/traits.js";
import { findDefinition } from "../classes/typeNames.js";
import { isPrimitive, stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { invoke } from "../functions/invoke.js";
import { cast } from "../typeTests.js";
import { deleteDynamic, hasDynamic, readDynamic, writeDynamic } from "./dynamicProperties.js";
import { findMember } from "./findMember.js";
import { CALL_PROPERTY, DELETE_PROPERTY, GET_PROPERTY, HAS_PROPERTY, SET_PROPERTY, UNHANDLED } from "./hooks.js";
import { callMember, readMember, writeMember } from "./memberAccess.js";
import {
  Multiname,
  describeKey,
  dynamicNameOf,
  isProtoKey,
  isQName,
  isRecordAccess,
  localNameOf,
  type Key,
} from "./names.js";
import { hasOwnName } from "./ownProperties.js";
import { inheritedHolder, mayPrototypesHaveChanged } from "./prototypes.js";

/** Whether a name that JavaScript doesn't find on a record is missing in AS3 too. */
function isMissingForCertain(key: Key): boolean {
  return key !== "setPropertyIsEnumerable" && !mayPrototypesHaveChanged();
}

/** `object[key]`. Each kind of object has a function of its own, so that the engine inlines only those in use. */
export function getProperty(object: any, key: Key): any {
  if (typeof key !== "number" || !Array.isArray(object)) return readByName(object, key);
  const element = object[key];
  return element !== undefined || (object.constructor === Array && !mayPrototypesHaveChanged())
    ? element
    : readInstance(object, key);
}

function readByName(object: any, key: Key): any {
  if (isRecordAccess(object, key)) {
    const value = object[key];
    if (value === undefined ? isMissingForCertain(key) : typeof value !== "function" || !(key in Object.prototype)) {
      return value;
    }
  }
  return readInstance(object, key);
}

function readInstance(object: any, key: Key): any {
  const traits = traitsOf(object);
  if (traits.readsAlike && typeof key === "string" && !(traits.hasRuntimeState && key[0] === "$") && !isProtoKey(key)) {
    const value = object[key];
    if ((value !== undefined && typeof value !== "function") || hasGetter(traits, key)) return value;
  }
  return lookUp(object, traits, key);
}

/** A getter may not run twice, whatever it gave. */
function hasGetter(traits: Traits, key: string): boolean {
  const kind = traits.members.get(key)?.kind;
  return kind === "get" || kind === "accessor";
}

function lookUp(object: any, traits: Traits, rawKey: Key): any {
  const key = resolveKey(traits, rawKey);
  const member = findMember(traits, key);
  if (goesToHook(traits, member)) {
    const value = object[GET_PROPERTY](key);
    if (value !== UNHANDLED) return value;
  }
  return member ? readMember(object, traits, member) : readUndeclared(object, traits, key, traits.sealed);
}

/** Converts a key to a string once, unless it is a name already or a hook may want it whole. */
function resolveKey(traits: Traits, key: Key): Key {
  return typeof key === "string" || traits.hooked || key instanceof Multiname || isQName(key) ? key : stringOf(key);
}

function goesToHook(traits: Traits, member: Member | undefined): boolean {
  return traits.hooked && (member === undefined || traits.hooksFirst);
}

function readUndeclared(object: any, traits: Traits, key: Key, mustExist: boolean): any {
  const name = dynamicNameOf(key);
  if (name === undefined) throwError(traits.dynamic ? 1081 : 1069, describeKey(key), traits.name);
  if (hasDynamic(object, traits, name)) return readDynamic(object, traits, name);
  const holder = inheritedHolder(object, name);
  if (holder !== null) return readDynamic(holder, traitsOf(holder), name);
  return mustExist ? throwError(1069, name, traits.name) : undefined;
}

/** `object[key] = value` */
export function setProperty<T>(object: any, key: Key, value: T): T {
  if (typeof key === "number" && object?.constructor === Array) object[key] = value;
  else if (isRecordAccess(object, key)) object[key] = value;
  else writeInstance(object, key, value);
  return value;
}

function writeInstance(object: any, key: Key, value: any): void {
  const traits = traitsOf(object);
  const slot = traits.slots.get(key);
  if (slot === undefined) return store(object, traits, key, value);
  const { type, setter } = slot;
  const coerced = type === null || (type === Number && typeof value === "number") ? value : cast(value, type);
  // V8 takes its slowest path to a setter with a computed key.
  if (setter === undefined) object[key] = coerced;
  else setter.call(object, coerced);
}

function store(object: any, traits: Traits, rawKey: Key, value: any): void {
  const key = resolveKey(traits, rawKey);
  const member = findMember(traits, key);
  if (goesToHook(traits, member) && object[SET_PROPERTY](key, value) !== UNHANDLED) return;
  if (!member) {
    return writeDynamic(object, traits, dynamicNameOf(key) ?? throwError(1056, describeKey(key), traits.name), value);
  }
  writeMember(object, traits, member, value);
  const type = member.type === "*" ? null : findDefinition(member.type);
  if (traits.readsAlike && member.key === key && type !== undefined) {
    traits.slots.set(key, { type, setter: Reflect.get(Object.prototype, "__lookupSetter__").call(object, key) });
  }
}

/** `object[key](...args)` */
export function callProperty(object: any, rawKey: Key, ...args: any[]): any {
  // The call of a function in an untyped value is too common to look up.
  if (rawKey === "call" && typeof object === "function" && object.prototype === undefined) return object.call(...args);
  const traits = traitsOf(object);
  const key = resolveKey(traits, rawKey);
  const member = findMember(traits, key);
  if (member) return callMember(object, traits, member, args);
  if (traits.hooked) {
    const result = object[CALL_PROPERTY] ? object[CALL_PROPERTY](key, args) : UNHANDLED;
    if (result !== UNHANDLED) return result;
    const callee = object[CALL_PROPERTY] ? UNHANDLED : object[GET_PROPERTY](key);
    if (callee !== UNHANDLED) return invoke(callee, object, args);
  }
  if (isPrimitive(object)) return invoke(readUndeclared(object, traits, key, false), object, args);
  return invoke(readUndeclared(object, traits, key, traits.sealed), object, args, localNameOf(key));
}

/** `delete object[key]` */
export function deleteProperty(object: any, rawKey: Key): boolean {
  if (isRecordAccess(object, rawKey) && !(rawKey in Object.prototype)) return Reflect.deleteProperty(object, rawKey);
  const traits = traitsOf(object);
  const key = resolveKey(traits, rawKey);
  if (isPrimitive(object)) throwError(1120, describeKey(key), traits.name);
  const member = findMember(traits, key);
  if (goesToHook(traits, member) && object[DELETE_PROPERTY]) {
    const deleted = object[DELETE_PROPERTY](key);
    if (deleted !== UNHANDLED) return deleted;
  }
  const name = dynamicNameOf(key);
  return member === undefined && name !== undefined && deleteDynamic(object, traits, name);
}

/** `key in object` */
export function isIn(rawKey: Key, object: any): boolean {
  if (isRecordAccess(object, rawKey)) {
    if (Object.hasOwn(object, rawKey)) return true;
    if (!(rawKey in object) && isMissingForCertain(rawKey)) return false;
  }
  const traits = traitsOf(object);
  const key = resolveKey(traits, rawKey);
  return hasOwnName(object, traits, key, HAS_PROPERTY) ?? inheritedHolder(object, stringOf(key)) !== null;
}
