import { decodeUtf8 } from "../../../as3/codecs/utf8.js";
import { ArtError } from "../limits.js";
import type { BitReader } from "../swf/BitReader.js";
import type { Constant, Multiname, Namespace, Pool } from "./model.js";

const NAMESPACE_KINDS: Readonly<Record<number, Namespace["kind"]>> = {
  0x05: "private",
  0x08: "custom",
  0x16: "public",
  0x17: "internal",
  0x18: "protected",
  0x19: "explicit",
  0x1a: "staticProtected",
};
const FIXED_CONSTANTS = new Map([
  [0x00, undefined],
  [0x0a, false],
  [0x0b, true],
  [0x0c, null],
]);
/** The kinds of name. The late ones take a part from the stack. */
const NAME = { qualified: 0x07, multiple: 0x09, lateNamespace: 0x0f, lateBoth: 0x11, lateName: 0x1b };
/** Each has a twin for XML attributes. */
const ATTRIBUTE_KINDS = new Map([
  [0x0d, NAME.qualified],
  [0x0e, NAME.multiple],
  [0x10, NAME.lateNamespace],
  [0x12, NAME.lateBoth],
  [0x1c, NAME.lateName],
]);
const TYPE_APPLICATION = 0x1d;
const MAX_TYPE_NESTING = 32;
const ANY: Multiname = { name: undefined, namespaces: [] };
/** Flash's own library ends a namespace with a character that says which version of the player has it. */
const VERSION_MARK = /[\ue000-\uf8ff]$/;

export function itemOf<Item>(list: readonly Item[], index: number, what: string): Item {
  if (index >= list.length) throw new ArtError(`its bytecode names ${what} ${index}, and has ${list.length}`);
  return list[index];
}

export function readPool(reader: BitReader): Pool {
  const table = <Item>(first: Item, read: () => Item): Item[] => [
    first,
    ...reader.list(Math.max(reader.varU32() - 1, 0), read),
  ];
  const ints = table(0, () => reader.varU32() | 0);
  const uints = table(0, () => reader.varU32());
  const doubles = table(NaN, () => reader.f64());
  const strings = table("", () => decodeUtf8(reader.bytes(reader.varU32())));
  const namespaces = table<Namespace>({ kind: "custom", uri: "*" }, () => {
    const kind = NAMESPACE_KINDS[reader.u8()];
    if (!kind) throw new ArtError("its bytecode has a namespace of an unknown kind");
    return { kind, uri: itemOf(strings, reader.varU32(), "string").replace(VERSION_MARK, "") };
  });
  const namespace = (): Namespace => itemOf(namespaces, reader.varU32(), "namespace");
  const sets = table([], () => reader.list(reader.varU32(), namespace));

  const name = (): string | undefined => {
    const index = reader.varU32();
    return index === 0 ? undefined : itemOf(strings, index, "string");
  };
  const set = (): Namespace[] => itemOf(sets, reader.varU32(), "namespace set");
  const readName = (kind: number): Multiname => {
    if (kind === NAME.qualified) return { namespaces: [namespace()], name: name() };
    if (kind === NAME.multiple) return { name: name(), namespaces: set() };
    if (kind === NAME.lateNamespace) return { ...ANY, name: name(), namespaceOnStack: true };
    if (kind === NAME.lateBoth) return { ...ANY, nameOnStack: true, namespaceOnStack: true };
    if (kind === NAME.lateName) return { ...ANY, namespaces: set(), nameOnStack: true };
    throw new ArtError("its bytecode has a name of an unknown kind");
  };
  // A type application may name entries that come after it, so it stays a list of indexes until all are read.
  const entries = table<Multiname | number[]>(ANY, () => {
    const kind = reader.u8();
    if (kind === TYPE_APPLICATION) return [reader.varU32(), ...reader.list(reader.varU32(), () => reader.varU32())];
    const twin = ATTRIBUTE_KINDS.get(kind);
    return twin ? { ...readName(twin), isAttribute: true } : readName(kind);
  });
  const resolve = (index: number, depth: number): Multiname => {
    const entry = itemOf(entries, index, "name");
    if (!Array.isArray(entry)) return entry;
    if (depth > MAX_TYPE_NESTING || entry.length !== 2) throw new ArtError("its bytecode has a malformed Vector type");
    const [generic, argument] = entry.map((each) => resolve(each, depth + 1));
    if (generic.typeArguments) throw new ArtError("its bytecode has a malformed Vector type");
    return (entries[index] = { ...generic, typeArguments: [argument] });
  };
  return { ints, uints, doubles, strings, namespaces, multinames: entries.map((_, index) => resolve(index, 0)) };
}

export function constantOf(pool: Pool, index: number, kind: number): Constant {
  if (FIXED_CONSTANTS.has(kind)) return { value: FIXED_CONSTANTS.get(kind) };
  const lists: Record<number, readonly Constant["value"][]> = {
    1: pool.strings,
    3: pool.ints,
    4: pool.uints,
    6: pool.doubles,
  };
  const list = kind in NAMESPACE_KINDS ? pool.namespaces : lists[kind];
  if (!list) throw new ArtError("its bytecode has a constant of an unknown kind");
  return { value: itemOf<Constant["value"]>(list, index, "constant") };
}
