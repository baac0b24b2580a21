import { declareClass } from "../../as3/classes/declareClass.js";
import { isPrimitive } from "../../as3/conversions.js";
import { equals } from "../../as3/operators.js";
import { getProperty, setProperty } from "../../as3/properties/access.js";
import { keysOf } from "../../as3/properties/enumeration.js";
import { hasOwn } from "../../as3/properties/ownProperties.js";
import { Date } from "../../as3/toplevel/Date.js";
import type { int } from "../../as3/toplevel/int.js";
import type { ASObject } from "../../as3/types.js";
import { isType } from "../../as3/typeTests.js";
import { ByteArray } from "../../flash/utils/ByteArray.js";
import { classInfoOf, EVERY_PUBLIC_PROPERTY, propertiesOf } from "../../player/flex/classInfo.js";
import { compareDates, compareNumbers, compareStrings, DeepComparison } from "../../player/flex/compare.js";
import { dump } from "../../player/flex/dump.js";

const SECRET_PROPERTIES = ["password", "credentials"];

export class ObjectUtil {
  static compare(a: ASObject, b: ASObject, depth: int = -1): int {
    return new DeepComparison().compare(a, b, 0, depth);
  }

  static numericCompare(a: number, b: number): int {
    return compareNumbers(a, b);
  }

  static stringCompare(a: string, b: string, caseInsensitive: boolean = false): int {
    return caseInsensitive ? compareStrings(a?.toLowerCase(), b?.toLowerCase()) : compareStrings(a, b);
  }

  static dateCompare(a: Date, b: Date): int {
    return compareDates(a, b);
  }

  /** A deep copy by way of AMF, so an object keeps its class only if that has an alias. */
  static copy(value: ASObject): ASObject {
    const bytes = new ByteArray();
    bytes.writeObject(value);
    bytes.position = 0;
    return bytes.readObject();
  }

  /** As `copy`, and each `uid` is kept even where AMF leaves it out. */
  static clone(value: ASObject): ASObject {
    const copy = ObjectUtil.copy(value);
    if (!isPrimitive(value)) copyIdentifiers(value, copy, new Set());
    return copy;
  }

  static isSimple(value: ASObject): boolean {
    return (
      value !== null && value !== undefined && (isPrimitive(value) || value instanceof Date || isType(value, Array))
    );
  }

  static toString(value: ASObject, namespaceURIs: any[] = null, exclude: any[] = null): string {
    return dump(value, namespaceURIs, exclude ?? SECRET_PROPERTIES);
  }

  static getClassInfo(obj: ASObject, excludes: any[] = null, options: ASObject = null): ASObject {
    return classInfoOf(obj, excludes, options ?? EVERY_PUBLIC_PROPERTY);
  }

  static hasMetadata(
    obj: ASObject,
    propName: string,
    metadataName: string,
    excludes: any[] = null,
    options: ASObject = null,
  ): boolean {
    return ObjectUtil.getClassInfo(obj, excludes, options).metadata?.[propName]?.[metadataName] !== undefined;
  }

  static isDynamicObject(object: ASObject): boolean {
    try {
      getProperty(object, "noClassDeclaresThis");
      return true;
    } catch {
      return false;
    }
  }

  static getEnumerableProperties(object: ASObject): any[] {
    return ObjectUtil.isDynamicObject(object) ? [...keysOf(object)] : [];
  }

  static valuesAreSubsetOfObject(values: ASObject, object: ASObject): boolean {
    if (!values || !object) return !values && !object;
    const isShared = (key: unknown): boolean =>
      hasOwn(object, key) && equals(getProperty(object, key), getProperty(values, key));
    return values === object || (ObjectUtil.isDynamicObject(values) && [...keysOf(values)].every(isShared));
  }

  static getValue(obj: ASObject, path: any[]): any {
    const step = (owner: unknown, key: unknown): unknown =>
      owner && (hasOwn(owner, key) ? getProperty(owner, key) : undefined);
    return obj ? (path ?? []).reduce(step, obj) : undefined;
  }

  static setValue(obj: ASObject, path: any[], newValue: any): boolean {
    const owner = path?.length > 0 && ObjectUtil.getValue(obj, path.slice(0, -1));
    if (!owner || !hasOwn(owner, path.at(-1))) return false;
    setProperty(owner, path.at(-1), newValue);
    return true;
  }

  static {
    // To TypeScript, a class whose `toString` takes arguments is no Function.
    declareClass(this as any, "mx.utils::ObjectUtil");
  }
}

function copyIdentifiers(original: object, copy: object, visited: Set<object>): void {
  if (!copy || visited.has(original)) return;
  visited.add(original);
  if (hasOwn(original, "uid")) setProperty(copy, "uid", getProperty(original, "uid"));
  for (const name of propertiesOf(original)) {
    const part = getProperty(original, name);
    if (part && hasOwn(part, "uid")) copyIdentifiers(part, getProperty(copy, name), visited);
  }
}
