import { stringOf } from "../../as3/conversions.js";
import { typeOf } from "../../as3/operators.js";
import { getProperty } from "../../as3/properties/access.js";
import { keysOf } from "../../as3/properties/enumeration.js";
import { QName } from "../../as3/toplevel/QName.js";
import { Vector } from "../../as3/toplevel/Vector.js";
import type { XML } from "../../as3/toplevel/XML.js";
import { describeType } from "../../flash/utils/describeType.js";
import { Dictionary } from "../../flash/utils/Dictionary.js";

export interface ClassInfoOptions {
  includeReadOnly?: boolean;
  includeTransient?: boolean;
  /** The namespaces whose members are listed, "*" for all. Without it, only public members are. */
  uris?: string[];
}

/** The result of `ObjectUtil.getClassInfo`. */
export interface ClassInfo {
  name: string;
  alias: string;
  dynamic: boolean;
  /** Sorted QNames; but numbers for an Array's indexes, and the keys themselves for a Dictionary. */
  properties: any[];
  /** By property, then by tag: the tag's arguments, or an Array of those for a repeated tag. Null when there is none. */
  metadata: Record<string, Record<string, unknown>>;
}

export function classInfoOf(object: any, excludes: any[], options: ClassInfoOptions): ClassInfo {
  const excluded = new Set((excludes ?? []).map(stringOf));
  if (typeOf(object) === "xml") return xmlInfo(object, excluded);

  const description = describeType(object);
  const dynamic = attribute(description, "isDynamic") === "true";
  const access = options.includeReadOnly ? ["readwrite", "readonly"] : ["readwrite"];
  const accessors = [...description.descendants("accessor")].filter((member) =>
    access.includes(attribute(member, "access")),
  );
  const members = [...accessors, ...description.descendants("variable")];
  const metadata = metadataOf(members);

  let properties: any[];
  if (object instanceof Dictionary) {
    properties = sorted([...keysOf(object)]);
  } else {
    const isArray = Array.isArray(object) && !(object instanceof Vector);
    const dynamicNames = dynamic ? [...keysOf(object)].map(String).filter((name) => !excluded.has(name)) : [];
    const declared = (isArray ? [] : members)
      .map((member) => new QName(attribute(member, "uri"), attribute(member, "name")))
      .filter(
        ({ localName }) => !excluded.has(localName) && (options.includeTransient || !metadata?.[localName]?.Transient),
      )
      .filter((name) => (options.uris ?? [""]).some((uri) => uri === "*" || uri === name.uri) && canRead(object, name));
    const all = [
      ...dynamicNames.map((name) => (isArray && /^\d+$/.test(name) ? Number(name) : new QName("", name))),
      ...declared,
    ];
    properties = sorted([...new Map(all.map((name) => [String(name), name])).values()]);
  }
  return {
    name: attribute(description, "name"),
    alias: attribute(description, "alias"),
    dynamic,
    properties,
    metadata,
  };
}

function xmlInfo(xml: XML, excluded: Set<string>): ClassInfo {
  const names = [...xml.attributes()].map((each) => String(each.name())).filter((name) => !excluded.has(name));
  const properties = [...(xml.text().length() > 0 ? ["*"] : []), ...names.map((name) => new QName("", `@${name}`))];
  return { name: "XML", alias: null, dynamic: false, properties: sorted(properties), metadata: null };
}

function attribute(element: XML, name: string): string {
  return element.attribute(name).toString();
}

function canRead(object: unknown, name: QName): boolean {
  try {
    getProperty(object, name);
    return true;
  } catch {
    return false;
  }
}

function sorted(names: any[]): any[] {
  const ranked = names.map((name) => ({ name, rank: stringOf(name).toLowerCase() }));
  if (names.every((name) => typeof name === "number")) return names.sort((a, b) => a - b);
  return ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank)).map(({ name }) => name);
}

function metadataOf(members: XML[]): ClassInfo["metadata"] {
  let all: ClassInfo["metadata"] = null;
  for (const member of members) {
    for (const tag of member.child("metadata")) {
      const tags = ((all ??= {})[attribute(member, "name")] ??= {});
      const name = attribute(tag, "name");
      const args = Object.fromEntries(
        [...tag.child("arg")].map((arg) => [attribute(arg, "key"), attribute(arg, "value")]),
      );
      tags[name] = tags[name] ? [tags[name], args].flat() : args;
    }
  }
  return all;
}

/** What `getClassInfo` takes when it is given no options. */
export const EVERY_PUBLIC_PROPERTY: ClassInfoOptions = { includeReadOnly: true, includeTransient: true };

export function propertiesOf(object: unknown): any[] {
  return classInfoOf(object, null, EVERY_PUBLIC_PROPERTY).properties;
}
