import type { MemberDeclaration } from "../../as3/classes/declaration.js";
import { declareClass } from "../../as3/classes/declareClass.js";
import { stringOf } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import {
  CALL_PROPERTY,
  DELETE_PROPERTY,
  DESCENDANTS,
  ENTRIES,
  GET_PROPERTY,
  HAS_PROPERTY,
  KEYS,
  localNameOf,
  SET_PROPERTY,
  useHookFallback,
  VALUES,
  type Key,
} from "../../as3/properties/hooks.js";
import type { int } from "../../as3/toplevel/int.js";
import { QName } from "../../as3/toplevel/QName.js";
import { flash_proxy } from "./flash_proxy.js";

/* oxlint-disable no-unused-vars -- the parameters are for the overrides */

/** Hands a subclass every use of a property that it doesn't declare. */
export class Proxy {
  /** @namespace flash_proxy */
  flash_proxy$getProperty(name: any): any {
    return throwError(2088);
  }

  /** @namespace flash_proxy */
  flash_proxy$setProperty(name: any, value: any): void {
    return throwError(2089);
  }

  /** @namespace flash_proxy */
  flash_proxy$callProperty(name: any, ...rest: any[]): any {
    return throwError(2090);
  }

  /** @namespace flash_proxy */
  flash_proxy$hasProperty(name: any): boolean {
    return throwError(2091);
  }

  /** @namespace flash_proxy */
  flash_proxy$deleteProperty(name: any): boolean {
    return throwError(2092);
  }

  /** @namespace flash_proxy */
  flash_proxy$getDescendants(name: any): any {
    return throwError(2093);
  }

  /** @namespace flash_proxy */
  flash_proxy$nextNameIndex(index: int): int {
    return throwError(2105);
  }

  /** @namespace flash_proxy */
  flash_proxy$nextName(index: int): string {
    return throwError(2106);
  }

  /** @namespace flash_proxy */
  flash_proxy$nextValue(index: int): any {
    return throwError(2107);
  }

  /** @namespace flash_proxy */
  flash_proxy$isAttribute(name: any): boolean {
    return name instanceof QName && name.$isAttribute;
  }

  [GET_PROPERTY](key: Key): any {
    return this.flash_proxy$getProperty(nameOf(key));
  }

  [SET_PROPERTY](key: Key, value: any): void {
    this.flash_proxy$setProperty(nameOf(key), value);
  }

  [CALL_PROPERTY](key: Key, args: any[]): any {
    return this.flash_proxy$callProperty(nameOf(key), ...args);
  }

  [HAS_PROPERTY](key: Key): boolean {
    return this.flash_proxy$hasProperty(stringOf(key));
  }

  [DELETE_PROPERTY](key: Key): boolean {
    return this.flash_proxy$deleteProperty(nameOf(key));
  }

  [DESCENDANTS](key: Key): any {
    return this.flash_proxy$getDescendants(nameOf(key));
  }

  *[KEYS](): Iterable<string> {
    for (const index of this.$indexes()) yield this.flash_proxy$nextName(index);
  }

  *[VALUES](): Iterable<any> {
    for (const index of this.$indexes()) yield this.flash_proxy$nextValue(index);
  }

  *[ENTRIES](): Iterable<[string, any]> {
    for (const index of this.$indexes()) yield [this.flash_proxy$nextName(index), this.flash_proxy$nextValue(index)];
  }

  private *$indexes(): Iterable<int> {
    for (let index = 0; (index = this.flash_proxy$nextNameIndex(index)) !== 0;) yield index;
  }

  static {
    useHookFallback(this);
    const method = (name: string, type: string, ...parameters: string[]): [string, MemberDeclaration] => [
      `flash_proxy$${name}`,
      { kind: "method", name, uri: flash_proxy.uri, type, parameters },
    ];
    const members = Object.fromEntries([
      method("getProperty", "*", "*"),
      method("setProperty", "void", "*", "*"),
      method("callProperty", "*", "*", "..."),
      method("hasProperty", "Boolean", "*"),
      method("deleteProperty", "Boolean", "*"),
      method("getDescendants", "*", "*"),
      method("nextNameIndex", "int", "int"),
      method("nextName", "String", "int"),
      method("nextValue", "*", "int"),
      method("isAttribute", "Boolean", "*"),
    ]);
    declareClass(this, "flash.utils::Proxy", { members });
  }
}

/** A subclass gets an index as a String, and any other name as a QName. */
function nameOf(key: Key): QName | string {
  if (key instanceof QName) return key;
  const name = localNameOf(key);
  return String(Number(name) >>> 0) === name ? name : new QName("", name);
}
