import { traitsOf } from "../classes/traits.js";
import { isPrimitive, stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { getProperty, isIn } from "../properties/access.js";
import { isRecordAccess } from "../properties/names.js";
import { inheritedProperty, mayPrototypesHaveChanged } from "../properties/prototypes.js";
import { isType } from "../typeTests.js";
import { formatNumber } from "./numberText.js";
import { declaredNames, dynamicKeys } from "./serialProperties.js";

export interface JsonStyle {
  replacer: Function;
  /** The only properties to write, or null for all. */
  names: string[];
  /** One level of indentation; "" puts everything on one line. */
  gap: string;
}

/** The JSON text of the value, or null if it has none, as a function hasn't. */
export function writeJson(root: any, { replacer, names, gap }: JsonStyle): string {
  if (!replacer && !names && !mayPrototypesHaveChanged() && isPlainData(root, 0))
    return JSON.stringify(root, null, gap);
  const enclosing = new Set<object>();

  function write(holder: any, key: any, indent: string): string {
    let value = getProperty(holder, key);
    const toJson = toJsonOf(value);
    if (isType(toJson, Function)) value = toJson.call(value, stringOf(key));
    if (replacer) value = replacer.call(holder, stringOf(key), value);

    if (value === undefined || isType(value, Function)) return null;
    if (typeof value === "number") return Number.isFinite(value) ? formatNumber(value) : "null";
    if (isPrimitive(value)) return JSON.stringify(value);
    if (enclosing.has(value)) throwError(1129);
    enclosing.add(value);
    const text = Array.isArray(value) ? writeList(value, indent) : writeObject(value, indent);
    enclosing.delete(value);
    return text;
  }

  function writeList(list: any[], indent: string): string {
    const items = Array.from({ length: list.length }, (_, index) => write(list, index, indent + gap) ?? "null");
    return `[${layOut(items, indent)}]`;
  }

  function writeObject(object: object, indent: string): string {
    const properties: string[] = [];
    for (const key of names ?? [
      ...declaredNames(object, ["var", "const", "accessor", "get"]),
      ...dynamicKeys(object),
    ]) {
      const text = write(object, key, indent + gap);
      if (text !== null) properties.push(`${JSON.stringify(stringOf(key))}:${gap && " "}${text}`);
    }
    return `{${layOut(properties, indent)}}`;
  }

  function layOut(parts: string[], indent: string): string {
    if (gap === "" || parts.length === 0) return parts.join(",");
    return `\n${indent}${gap}${parts.join(`,\n${indent}${gap}`)}\n${indent}`;
  }

  return write({ "": root }, "", "");
}

/** Anything deeper may be a cycle. */
const DEEPEST_PLAIN = 32;

/** Whether JavaScript writes the value as Flash does: it holds only records, Arrays and primitives that print alike. */
function isPlainData(value: any, depth: number): boolean {
  if (typeof value === "number")
    return (Number.isInteger(value) && Math.abs(value) < 1e21) || formatNumber(value) === String(value);
  if (isPrimitive(value)) return value !== undefined;
  const isData = Array.isArray(value) ? value.constructor === Array : isRecordAccess(value, "toJSON");
  if (!isData || depth > DEEPEST_PLAIN || "toJSON" in value) return false;
  return (Array.isArray(value) ? value : Object.values(value)).every((item) => isPlainData(item, depth + 1));
}

function toJsonOf(value: any): any {
  if (value === null || value === undefined || (isPrimitive(value) && !mayPrototypesHaveChanged())) return undefined;
  const traits = traitsOf(value);
  // On XML, reading the property would look for a child of that name.
  if (traits.hooksFirst) return traits.members.has("toJSON") ? value.toJSON : inheritedProperty(value, "toJSON");
  return isIn("toJSON", value) ? getProperty(value, "toJSON") : undefined;
}
