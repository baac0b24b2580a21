import { stringOf } from "../conversions.js";

/** What stands between the brackets of `object[key]`: any value, a QName or a Multiname. */
export type Key = any;

/** Set to true on QName's prototype, so that the object model knows a QName without importing E4X. */
export const QNAME: unique symbol = Symbol("QName");

export interface QualifiedName {
  readonly [QNAME]: boolean;
  /** Null for any namespace. */
  readonly uri: string;
  /** "*" for any name. */
  readonly localName: string;
  readonly $isAttribute?: boolean;
}

/** A name as seen from one place in the source: what is visible there, and which namespaces are open. */
export class Multiname {
  readonly localName: string;
  /** The qualified name of the class that holds the code, "pkg::" outside a class, or null for public only. */
  readonly scope: string;
  /** The URIs of the open namespaces, besides the public one. */
  readonly uris: readonly string[];

  constructor(localName: string, scope: string, uris: readonly string[]) {
    this.localName = localName;
    this.scope = scope;
    this.uris = uris;
  }

  toString(): string {
    return this.localName;
  }
}

/** Indexes, QNames and other objects (which a Dictionary keeps whole) come back unchanged. */
export function multiname(key: Key, scope: string, ...namespaces: { readonly uri: string }[]): Key {
  if (typeof key !== "string") return key;
  return new Multiname(
    key,
    scope,
    namespaces.map((namespace) => namespace.uri),
  );
}

export function isQName(key: Key): key is QualifiedName {
  return typeof key === "object" && key !== null && key[QNAME] === true;
}

/** An object literal or the like. JavaScript's lookup finds nothing on it that AS3 wouldn't, but for functions. */
export function isRecordAccess(object: any, key: Key): boolean {
  return (
    object?.constructor === Object &&
    object !== Math &&
    (typeof key === "string" ? !isProtoKey(key) : typeof key === "number")
  );
}

/** Comparing lengths first spares the engine a call, for a string that the program has built. */
export function isProtoKey(key: string): boolean {
  return key.length === 9 && key === "__proto__";
}

/** The key as a string, without its namespaces. */
export function localNameOf(key: Key): string {
  if (typeof key === "string") return key;
  return key instanceof Multiname || isQName(key) ? key.localName : stringOf(key);
}

/** The name of the dynamic property that a key stands for, or undefined: only a public name can be dynamic. */
export function dynamicNameOf(key: Key): string | undefined {
  return isQName(key) && (key.uri !== "" || key.$isAttribute) ? undefined : localNameOf(key);
}

/** The key as error messages spell it. */
export function describeKey(key: Key): string {
  if (!isQName(key)) return localNameOf(key);
  return `${key.$isAttribute ? "@" : ""}${key.uri === "" ? "" : `${key.uri ?? "*"}::`}${key.localName}`;
}

/** A name that is an index comes out of `for..in` as a number. Any other is returned as it is. */
export function indexOrName(name: string): number | string {
  const first = name.charCodeAt(0);
  if (!(first >= 48 && first <= 57)) return name;
  const index = Number(name) >>> 0;
  return String(index) === name ? index : name;
}
