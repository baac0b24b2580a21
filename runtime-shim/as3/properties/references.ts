/** Property access in the forms that particular AS3 constructs need. */
import { baseOf } from "../classes/classOf.js";
import type { Member } from "../classes/members.js";
import { instanceTraitsOf, traitsOf, type Traits } from "../classes/traits.js";
import { isPrimitive } from "../conversions.js";
import { findDefinition } from "../classes/typeNames.js";
import { throwNullAccess } from "../errors/throwNullAccess.js";
import { throwError } from "../errors/flashError.js";
import { construct } from "../functions/calls.js";
import { callProperty, getProperty, isIn, setProperty } from "./access.js";
import { hasDynamic } from "./dynamicProperties.js";
import { findMember } from "./findMember.js";
import { callMember, readMember, writeMember } from "./memberAccess.js";
import { GET_PROPERTY } from "./hooks.js";
import { describeKey, isQName, localNameOf, type Key } from "./names.js";

class PropertyReference {
  private readonly object: any;
  private readonly key: Key;

  constructor(object: any, key: Key) {
    this.object = object;
    this.key = key;
  }

  get value(): any {
    return getProperty(this.object, this.key);
  }

  set value(value: any) {
    setProperty(this.object, this.key, value);
  }
}

/** The target of `+=`, `++` and the like: `property(object, key).value++`. */
export function property(object: any, key: Key): { value: any } {
  return new PropertyReference(object, key);
}

/** The property's function with `object` as its `this`, for a call inside `with`. */
export function methodOf(object: any, key: Key): (...args: any[]) => any {
  return (...args) => callProperty(object, key, ...args);
}

/** A name that resolved to nothing when the program was compiled. */
export function readGlobal(global: object, name: string): any {
  return isIn(name, global) ? getProperty(global, name) : throwError(1065, name);
}

/** Holds one definition of a package, under whatever key is asked for. */
class PackageScope {
  private readonly definition: unknown;

  constructor(definition: unknown) {
    this.definition = definition;
  }

  [GET_PROPERTY](): unknown {
    return this.definition;
  }
}

/** The first of the objects in scope that has the key, for a name such as `@id` or `ns::name` with nothing before it. */
export function holderOf(key: Key, scopes: readonly any[]): any {
  const holder = scopes.find((scope) => isIn(key, scope));
  if (holder) return holder;
  // A package is a namespace too.
  const definition = isQName(key) && key.uri ? findDefinition(`${key.uri}::${key.localName}`) : undefined;
  return definition === undefined ? throwError(1065, describeKey(key)) : new PackageScope(definition);
}

/** The object of a `with` statement. */
export function withObject<T>(object: T): T {
  return object ?? throwNullAccess(object);
}

/** `new object[key](...args)`. Unlike a read, it lets a primitive lack the property, and then fails to construct. */
export function constructProperty(object: any, key: Key, ...args: any[]): any {
  const isValue = isPrimitive(object) || traitsOf(object).name === "Namespace";
  return construct(isValue && !isIn(key, object) ? undefined : getProperty(object, key), ...args);
}

/** `value.constructor` */
export function constructorOf(value: any): any {
  return getProperty(value, "constructor");
}

/** `value.toString(...args)` */
export function toStringOf(value: any, ...args: any[]): string {
  return callProperty(value, "toString", ...args);
}

/** Finds `super[key]` for code in `owner`, or throws `errorId`. */
function findSuper(
  owner: Function,
  object: object,
  key: Key,
  errorId: number,
): { traits: Traits; member: Member; holder: any } {
  const base = baseOf(owner);
  const traits = instanceTraitsOf(base);
  let member = findMember(traits, key);
  const name = localNameOf(key);
  if (!member && hasDynamic(object, traitsOf(object), name) && !traitsOf(object).dynamic) {
    // A field that no declaration lists.
    member = { key: name, name, kind: "var", type: "*", owner: base };
  }
  return { traits, member: member ?? throwError(errorId, describeKey(key), traits.name), holder: base.prototype };
}

export function getSuper(owner: Function, object: object, key: Key): any {
  const { traits, member, holder } = findSuper(owner, object, key, 1069);
  return readMember(object, traits, member, holder);
}

export function setSuper<T>(owner: Function, object: object, key: Key, value: T): T {
  const { traits, member, holder } = findSuper(owner, object, key, 1056);
  writeMember(object, traits, member, value, holder);
  return value;
}

export function callSuper(owner: Function, object: object, key: Key, ...args: any[]): any {
  const { traits, member, holder } = findSuper(owner, object, key, 1070);
  return callMember(object, traits, member, args, holder);
}
