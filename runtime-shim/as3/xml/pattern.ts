// How the keys of properties and the arguments of methods select nodes.
import { stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { localNameOf, Multiname, type Key } from "../properties/names.js";
import { Namespace } from "../toplevel/Namespace.js";
import { QName } from "../toplevel/QName.js";
import { defaultXmlNamespace } from "./defaultNamespace.js";
import type { XmlNode } from "./node.js";

export interface Pattern {
  /** Null for any name. */
  readonly name: string;
  readonly isAttribute: boolean;
  /** The namespaces that match; null for any. */
  readonly uris: readonly string[];
  /** The namespace of a node that is made to match. */
  readonly namespace: Namespace;
  /** The namespace was spelled out, so that even the name `*` keeps to it. */
  readonly isQualified: boolean;
}

const PUBLIC_ONLY = [""];

export function matches(pattern: Pattern, node: XmlNode): boolean {
  if (pattern.name === null && !pattern.isQualified) return true;
  return (node.isElement || pattern.isAttribute) && matchesName(pattern, node);
}

export function matchesName({ name, uris, isQualified }: Pattern, node: XmlNode): boolean {
  if (name === null ? !isQualified : name !== node.name) return name === null;
  return uris === null || uris.includes(node.namespace.uri);
}

/** What a property's key stands for: a position, or a pattern. */
export function readKey(key: Key): number | Pattern {
  if (typeof key === "number" && key >>> 0 === key) return key;
  return positionOr(patternOfKey(key));
}

export function positionOr(pattern: Pattern): number | Pattern {
  return (pattern.isAttribute ? null : positionOf(pattern.name)) ?? pattern;
}

export function positionOf(text: string): number | null {
  if (text === null || text.charCodeAt(0) > 57) return null;
  const position = Number(text) >>> 0;
  return String(position) === text ? position : null;
}

export function patternOfKey(key: Key): Pattern {
  if (key instanceof QName) return withDefault(patternOfQName(key));
  const uris = key instanceof Multiname && key.uris.length > 0 ? ["", ...key.uris] : PUBLIC_ONLY;
  return withDefault(patternOfText(localNameOf(key), uris));
}

/** The pattern of a method's argument, in which a QName's wildcard name also opens every namespace. */
export function patternOfArgument(argument: unknown): Pattern {
  if (argument === null || argument === undefined) throwError(1010);
  if (!(argument instanceof QName)) return patternOfText(stringOf(argument), PUBLIC_ONLY);
  return { ...patternOfQName(argument), uris: [String(argument.uri)], isQualified: false };
}

/** The pattern of the argument of `attribute()`. */
export function attributePattern(argument: unknown): Pattern {
  if (typeof argument === "number" || typeof argument === "boolean") throwError(1010);
  if (argument === null || argument === undefined) throwError(1010);
  return withDefault({ ...patternOfArgument(new QName(argument)), isAttribute: true });
}

export function patternOfQName({ localName, uri, $namespace, $isAttribute, $isQualified }: QName): Pattern {
  return {
    ...patternOfText($isAttribute ? "@" + localName : localName, uri === null ? null : [uri]),
    namespace: $namespace ?? Namespace.$public,
    isQualified: $isQualified,
  };
}

export function patternOfNode({ name, namespace, kind }: XmlNode): Pattern {
  const { uri } = namespace;
  return { name, isAttribute: kind === "attribute", uris: [uri], namespace, isQualified: uri !== "" };
}

export function patternOfText(text: string, uris: readonly string[] = null): Pattern {
  const isAttribute = text[0] === "@";
  const name = isAttribute ? text.slice(1) : text;
  return { name: name === "*" ? null : name, isAttribute, uris, namespace: Namespace.$public, isQualified: false };
}

/** An unqualified name also looks in the default XML namespace. */
export function withDefault(pattern: Pattern): Pattern {
  const { uri } = defaultXmlNamespace();
  if (pattern.isQualified || pattern.uris === null || pattern.uris.includes(uri)) return pattern;
  return { ...pattern, uris: [...pattern.uris, uri] };
}
