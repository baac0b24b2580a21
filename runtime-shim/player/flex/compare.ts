import { stringOf } from "../../as3/conversions.js";
import { typeOf } from "../../as3/operators.js";
import { getProperty } from "../../as3/properties/access.js";
import { keysOf } from "../../as3/properties/enumeration.js";
import { hasOwn } from "../../as3/properties/ownProperties.js";
import { Date } from "../../as3/toplevel/Date.js";
import { ByteArray } from "../../flash/utils/ByteArray.js";
import { getQualifiedClassName } from "../../flash/utils/getQualifiedClassName.js";
import { propertiesOf } from "./classInfo.js";

/** -1, 0 or 1. A value that is absent sorts after any other. */
function order<T>(a: T, b: T, isAbsent: (value: T) => boolean): number {
  if (isAbsent(a) || isAbsent(b)) return Number(isAbsent(a)) - Number(isAbsent(b));
  return Number(a > b) - Number(a < b);
}

const isNull = (value: unknown): boolean => value === null || value === undefined;

export function compareNumbers(a: number, b: number): number {
  return order(a, b, Number.isNaN);
}

export function compareStrings(a: string, b: string): number {
  return order(a, b, isNull);
}

export function compareDates(a: Date, b: Date): number {
  return a && b ? compareNumbers(a.getTime(), b.getTime()) : order(a, b, isNull);
}

/** The first result that isn't 0. */
function firstDifference<T>(items: Iterable<T>, compare: (item: T) => number): number {
  for (const item of items) {
    const result = compare(item);
    if (result !== 0) return result;
  }
  return 0;
}

/** One run of `ObjectUtil.compare`. */
export class DeepComparison {
  /** The pairs met so far. Meeting one again means a cycle, or an equality already found. */
  private readonly met = new Map<object, Set<object>>();

  /** Objects more than `limit` levels down, unless that is -1, are compared by their text. */
  compare(a: any, b: any, depth: number, limit: number): number {
    if (isNull(a) || isNull(b)) return order(a, b, isNull);
    const kind = typeOf(a);
    if (kind !== typeOf(b)) return compareStrings(kind, typeOf(b));
    if (kind === "string") return compareStrings(a, b);
    if (kind === "number" || kind === "boolean") return compareNumbers(Number(a), Number(b));
    if (kind !== "object" || a === b || this.met.get(a)?.has(b)) return 0;
    this.met.set(a, (this.met.get(a) ?? new Set<object>()).add(b));

    if (limit !== -1 && depth > limit) return compareStrings(stringOf(a), stringOf(b));
    if (Array.isArray(a) && Array.isArray(b)) return this.compareArrays(a, b, depth, limit);
    if (a instanceof Date && b instanceof Date) return compareDates(a, b);
    if (a instanceof ByteArray && b instanceof ByteArray)
      return this.compareArrays([...a.$bytes], [...b.$bytes], depth, limit);
    if (getQualifiedClassName(a) !== getQualifiedClassName(b)) return 1;

    const names = propertiesOf(a);
    const innerLimit = limit > 0 ? limit - 1 : limit;
    return (
      this.compareArrays(names.map(stringOf), propertiesOf(b).map(stringOf), depth, limit) ||
      firstDifference(names, (name) => this.compare(getProperty(a, name), getProperty(b, name), depth + 1, innerLimit))
    );
  }

  private compareArrays(a: any, b: any, depth: number, limit: number): number {
    return (
      Math.sign(a.length - b.length) ||
      firstDifference(keysOf(a), (key) => (hasOwn(b, key) ? this.compare(a[key], b[key], depth, limit) : -1)) ||
      firstDifference(keysOf(b), (key) => (hasOwn(a, key) ? 0 : 1))
    );
  }
}
