import { builtinTableOf } from "../classes/builtinTables.js";
import { baseOf, isClass } from "../classes/classOf.js";
import { classInfos } from "../classes/declareClass.js";
import { startClass } from "../classes/staticStartUp.js";
import { traitsOf } from "../classes/traits.js";
import { throwError } from "../errors/flashError.js";
import { throwNullAccess } from "../errors/throwNullAccess.js";
import { methodBehind } from "../functions/bound.js";
import { callProperty, getProperty } from "./access.js";
import { hasDynamic, readDynamic } from "./dynamicProperties.js";
import { exposePrototypes } from "./exposedPrototypes.js";

const prototypes = new WeakMap<object, object>();
/** The next link after each class's prototype. */
const delegates = new WeakMap<object, object | null>();
let objectPrototype: object;
let isAnyPrototypeExposed = false;

/** `value.prototype` */
export function prototypeOf(value: any): any {
  if (isClass(value)) {
    startClass(value);
    if (!isAnyPrototypeExposed) exposePrototypes({ call: callProperty, of: prototypeOf, inherited: inheritedProperty });
    isAnyPrototypeExposed = true;
    return classPrototype(value);
  }
  if (typeof value !== "function") return getProperty(value, "prototype");
  if (methodBehind(value)) return null;
  // Arrow functions and methods come without one.
  if (!Object.hasOwn(value, "prototype")) {
    Object.defineProperty(value, "prototype", { value: defineHidden({}, { constructor: value }), writable: true });
  }
  return value.prototype ?? undefined;
}

/** False while every class's prototype is still as it was made, and so has nothing to enumerate. */
export function mayPrototypesHaveChanged(): boolean {
  return isAnyPrototypeExposed;
}

function classPrototype(type: any): object {
  return prototypes.get(type) ?? createPrototype(type);
}

function createPrototype(type: any): object {
  const declaration = classInfos.get(type)?.declaration;
  const delegate = type === Object ? null : classPrototype(baseOf(type) ?? Object);
  const prototype = declaration?.prototypeObject?.() ?? createPrototypeObject(type);
  prototypes.set(type, prototype);
  delegates.set(prototype, delegate);
  if (type === Object) objectPrototype = prototype;
  return defineHidden(prototype, {
    constructor: type,
    ...(builtinTableOf(type)?.prototype ?? declaration?.prototype?.()),
  });
}

function createPrototypeObject(type: unknown): object {
  if (type === Array) return [];
  if (type === Function) return function () {};
  return type === RegExp ? /(?:)/ : {};
}

function defineHidden(object: object, properties: Record<string, unknown>): object {
  for (const [name, value] of Object.entries(properties)) {
    Object.defineProperty(object, name, { value, writable: true, configurable: true });
  }
  return object;
}

/** The next object in the AS3 prototype chain, or null at its end. */
export function delegateOf(value: any): object | null {
  const delegate = delegates.get(value);
  if (delegate !== undefined) return delegate;
  const { type } = traitsOf(value);
  if (type !== Object) return classPrototype(type);
  const native = Object.getPrototypeOf(value);
  return native === Object.prototype || native === null ? classPrototype(Object) : native;
}

/** The first object after this one in the AS3 prototype chain that has the property, or null. */
export function inheritedHolder(object: any, name: string): object | null {
  let holder = delegateOf(object);
  // Most misses end at Object.prototype, which needs none of the checks below.
  if (holder === objectPrototype) return Object.hasOwn(holder, name) ? holder : null;
  while (holder !== null) {
    const traits = traitsOf(holder);
    if (traits.dynamic && hasDynamic(holder, traits, name)) break;
    holder = delegateOf(holder);
  }
  return holder;
}

/** A property from the object's AS3 prototype chain alone, or undefined. */
export function inheritedProperty(object: any, name: string): any {
  const holder = inheritedHolder(object, name);
  return holder === null ? undefined : readDynamic(holder, traitsOf(holder), name);
}

/** `prototype.isPrototypeOf(value)` */
export function isPrototypeOf(prototype: any, value?: any): boolean {
  if (prototype === null || prototype === undefined) throwNullAccess(prototype);
  if (value === null || value === undefined) return false;
  for (let link = delegateOf(value); link !== null; link = delegateOf(link)) {
    if (link === prototype) return true;
  }
  return false;
}

/** `value instanceof type`, which follows prototypes, and so is false for any interface. */
export function instanceOf(value: any, type: any): boolean {
  if (typeof type !== "function" && type !== Math) throwError(1040);
  if (value === undefined) throwNullAccess(value);
  const prototype = isClass(type) ? classPrototype(type) : prototypeOf(type);
  return prototype !== null && prototype !== undefined && isPrototypeOf(prototype, value);
}
