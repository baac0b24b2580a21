/**
 * The symbols by which a class takes over part of the object model. A class defines only the hooks that it needs, as
 * methods: `[GET_PROPERTY](key) { ... }`. Declared members are found first, unless the class sets `HOOKS_FIRST`.
 */
import type { Key } from "./names.js";

export { Multiname, QNAME, isQName, localNameOf, type Key, type QualifiedName } from "./names.js";

/** What a hook returns to let the ordinary lookup go on: dynamic properties, the AS3 prototype chain, then an error. */
export const UNHANDLED: unique symbol = /* @__PURE__ */ Symbol("unhandled");
export type Unhandled = typeof UNHANDLED;

export const GET_PROPERTY: unique symbol = /* @__PURE__ */ Symbol("getProperty");
export const SET_PROPERTY: unique symbol = /* @__PURE__ */ Symbol("setProperty");
export const CALL_PROPERTY: unique symbol = /* @__PURE__ */ Symbol("callProperty");
export const HAS_PROPERTY: unique symbol = /* @__PURE__ */ Symbol("hasProperty");
export const HAS_OWN_PROPERTY: unique symbol = /* @__PURE__ */ Symbol("hasOwnProperty");
export const DELETE_PROPERTY: unique symbol = /* @__PURE__ */ Symbol("deleteProperty");
export const IS_ENUMERABLE: unique symbol = /* @__PURE__ */ Symbol("propertyIsEnumerable");
export const SET_ENUMERABLE: unique symbol = /* @__PURE__ */ Symbol("setPropertyIsEnumerable");
export const KEYS: unique symbol = /* @__PURE__ */ Symbol("keys");
export const VALUES: unique symbol = /* @__PURE__ */ Symbol("values");
export const ENTRIES: unique symbol = /* @__PURE__ */ Symbol("entries");
export const EQUALS: unique symbol = /* @__PURE__ */ Symbol("equals");
export const STRICT_EQUALS: unique symbol = /* @__PURE__ */ Symbol("strictEquals");
export const ADD: unique symbol = /* @__PURE__ */ Symbol("add");
export const TYPE_OF: unique symbol = /* @__PURE__ */ Symbol("typeOf");
export const DESCENDANTS: unique symbol = /* @__PURE__ */ Symbol("descendants");
export const HOOKS_FIRST: unique symbol = /* @__PURE__ */ Symbol("hooksFirst");
/** A static method: the class called as a function, such as `XML(x)` or `Date()`. Subclasses don't inherit it. */
export const CALL_CLASS: unique symbol = /* @__PURE__ */ Symbol("callClass");
/** The same for a class that converts one value, and is given `getProperty` so that it needn't import it. */
export const CONVERT: unique symbol = /* @__PURE__ */ Symbol("convert");

export interface PropertyHooks {
  /** Reads, writes, `delete` and `in` skip the declared members, as XML's do. Calls still find methods first. */
  readonly [HOOKS_FIRST]?: boolean;
  [GET_PROPERTY]?(key: Key): any;
  /** Any result but `UNHANDLED` is ignored. */
  [SET_PROPERTY]?(key: Key, value: any): unknown;
  /** Without it, a call reads the property and calls the result. */
  [CALL_PROPERTY]?(key: Key, args: any[]): any;
  /** `key in this`, and `hasOwnProperty` unless the class has `HAS_OWN_PROPERTY`. */
  [HAS_PROPERTY]?(key: Key): boolean | Unhandled;
  [HAS_OWN_PROPERTY]?(key: Key): boolean | Unhandled;
  [DELETE_PROPERTY]?(key: Key): boolean | Unhandled;
  [IS_ENUMERABLE]?(name: string): boolean;
  [SET_ENUMERABLE]?(name: string, enumerable: boolean): void;
  /** What `for..in` iterates. */
  [KEYS]?(): Iterable<any>;
  /** What `for each` iterates. */
  [VALUES]?(): Iterable<any>;
  /** The keys and values that AMF writes, where reading each key would give something else. */
  [ENTRIES]?(): Iterable<[any, any]>;
  /** `this == other`. The left operand is asked first, then the right. `other` may be null or undefined. */
  [EQUALS]?(other: any): boolean | Unhandled;
  /** `this === other`, asked of the left operand when the two are different objects. */
  [STRICT_EQUALS]?(other: object): boolean;
  /** `this + right`, asked of the left operand when both are objects. */
  [ADD]?(right: object): any;
  [TYPE_OF]?(): string;
  /** `this..key` */
  [DESCENDANTS]?(key: Key): any;
}

/**
 * Ends the class's JavaScript prototype chain with a Proxy, so that plain `object.name` and `object.name = x` reach the
 * hooks when JavaScript finds no such property. Call it from a static block of a class with no base. The class must
 * declare its state as fields, since assigning a new property would reach the hook.
 */
export function useHookFallback(type: { prototype: object }): void {
  const fallback = new Proxy(
    {},
    {
      get(target, key, receiver: PropertyHooks) {
        const value = typeof key === "symbol" || isPrototype(receiver) ? UNHANDLED : receiver[GET_PROPERTY](key);
        return value === UNHANDLED ? Reflect.get(target, key, receiver) : value;
      },
      set(target, key, value, receiver: PropertyHooks) {
        if (typeof key !== "symbol" && !isPrototype(receiver) && receiver[SET_PROPERTY](key, value) !== UNHANDLED) {
          return true;
        }
        return Reflect.set(target, key, value, receiver);
      },
    },
  );
  Object.setPrototypeOf(type.prototype, fallback);
}

/** A JavaScript prototype inherits the hooks, but has none of the state that they need. */
function isPrototype(object: object): boolean {
  return Object.hasOwn(object, "constructor");
}
