// What compiled code calls for E4X's syntax.
import { classOfObject, dottedNameOf } from "../classes/classOf.js";
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { DESCENDANTS } from "../properties/hooks.js";
import { localNameOf, type Key } from "../properties/names.js";
import { Namespace } from "../toplevel/Namespace.js";
import { QName } from "../toplevel/QName.js";
import type { XML } from "../toplevel/XML.js";
import type { XMLList } from "../toplevel/XMLList.js";
import { assignItem } from "./assignList.js";
import { NodeList, nodesOf } from "./list.js";
import { markupOfAll } from "./print.js";
import { escapeAttribute, escapeText, trimSpace } from "./text.js";
import { faceOf, modelOf } from "./values.js";

/** The markup for `{value}` in a literal's content. */
export function xmlContent(value: unknown): string {
  const model = modelOf(value);
  return model ? markupOfAll(nodesOf(model)) : escapeText(trimSpace(stringOf(value)));
}

/** The text for `{value}` as an attribute's value in a literal, without the quotes. */
export function xmlAttribute(value: unknown): string {
  return escapeAttribute(stringOf(value));
}

/** `source..key` */
export function descendantsOf(source: any, key: Key): XMLList {
  return source?.[DESCENDANTS] ? source[DESCENDANTS](key) : throwUnsupported(1016, source);
}

/** `source.(test)` */
export function filterXml(source: unknown, test: (item: XML) => unknown): XMLList {
  const model = modelOf(source) ?? throwUnsupported(1123, source);
  const kept = new NodeList();
  for (const node of nodesOf(model)) {
    if (!test(faceOf(node))) continue;
    // Flash assigns each item to the result, which turns attributes into text.
    if (node.isElement) kept.append(node);
    else assignItem(kept, kept.nodes.length, node);
  }
  return faceOf(kept);
}

function throwUnsupported(errorID: number, source: unknown): never {
  if (source === null || source === undefined) throwError(source === null ? 1009 : 1010);
  return throwError(errorID, dottedNameOf(classOfObject(Object(source))));
}

/** The key `@name`, `@[name]` or `@namespace::name`. */
export function attributeName(name: Key): QName {
  const given = name instanceof QName;
  const key = new QName(given ? name.$namespace : Namespace.$public, localNameOf(name));
  key.$isQualified = given && name.$isQualified;
  key.$isAttribute = true;
  return key;
}

/** The key `*::name`. */
export function anyNamespace(name: Key): QName {
  return qualifiedKey(null, name);
}

/** The key `namespace::[name]`, in which a QName keeps its own namespace. */
export function qualifiedKey(namespace: unknown, name: Key): QName {
  return name instanceof QName ? name : new QName(namespace, stringOf(name));
}
