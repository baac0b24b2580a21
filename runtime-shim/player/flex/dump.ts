import { isClass } from "../../as3/classes/classOf.js";
import { isPrimitive, stringOf } from "../../as3/conversions.js";
import { typeOf } from "../../as3/operators.js";
import { getProperty } from "../../as3/properties/access.js";
import { Date } from "../../as3/toplevel/Date.js";
import { isType } from "../../as3/typeTests.js";
import { Dictionary } from "../../flash/utils/Dictionary.js";
import { getQualifiedClassName } from "../../flash/utils/getQualifiedClassName.js";
import { XMLNode } from "../../flash/xml/XMLNode.js";
import { classInfoOf } from "./classInfo.js";

/** The text of `ObjectUtil.toString`. Objects are numbered, and one that comes again shows only its number. */
export function dump(root: unknown, uris: string[], excludes: any[]): string {
  const numbers = new Map<object, number>();

  function describe(value: any, indent: string): string {
    if (value === null || value === undefined) return "(null)";
    if (typeof value === "string") return `"${value}"`;
    if (isPrimitive(value) || value instanceof Date || value instanceof XMLNode) return stringOf(value);
    if (isClass(value)) return `(${getQualifiedClassName(value)})`;
    if (typeof value === "function") return "(function)";
    if (typeOf(value) === "xml") return value.toXMLString();

    const { name, properties } = classInfoOf(value, excludes, { includeReadOnly: true, uris });
    const isNew = !numbers.has(value);
    if (isNew) numbers.set(value, numbers.size);
    const lines = isNew ? properties.map((key) => describeProperty(value, key, indent + "  ")) : [];
    return [`(${name})#${numbers.get(value)}`, ...lines].join("\n");
  }

  function describeProperty(owner: object, key: any, indent: string): string {
    const label =
      owner instanceof Dictionary ? `{${describe(key, indent)}} =` : isType(owner, Array) ? `[${key}]` : `${key} =`;
    try {
      return `${indent}${label} ${describe(getProperty(owner, key), indent)}`;
    } catch {
      return `${indent}${label} ?`;
    }
  }

  return describe(root, "");
}
