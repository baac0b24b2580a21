import { ArtError } from "../limits.js";
import { BitReader } from "../swf/BitReader.js";
import type { Abc, AbcClass, Body, Metadata, Method, Multiname, Parameter, Pool, Trait } from "./model.js";
import { constantOf, itemOf, readPool } from "./pool.js";

/** The flags of each record. */
const METHOD = { usesArguments: 0x01, hasRest: 0x04, hasDefaults: 0x08, native: 0x20, hasParameterNames: 0x80 };
const CLASS = { sealed: 0x01, final: 0x02, interface: 0x04, hasProtected: 0x08 };
const TRAIT = { kind: 0x0f, final: 0x10, override: 0x20, hasMetadata: 0x40 };

const TRAIT_KINDS = ["var", "method", "get", "set", "class", "function", "const"] as const;
const MAJOR_VERSIONS = [46, 47];

/** Reads a whole block of bytecode. Throws an `ArtError` when it is damaged. */
export function readAbc(bytes: Uint8Array): Abc {
  const reader = new BitReader(bytes);
  const [minor, major] = [reader.u16(), reader.u16()];
  if (!MAJOR_VERSIONS.includes(major)) throw new ArtError(`its bytecode has the unknown version ${major}.${minor}`);
  return { version: [major, minor], ...new AbcReader(reader, readPool(reader)).read() };
}

class AbcReader {
  private readonly reader: BitReader;
  private readonly pool: Pool;
  private methods: Method[] = [];
  private metadata: Metadata[] = [];
  private classes: AbcClass[] = [];

  constructor(reader: BitReader, pool: Pool) {
    this.reader = reader;
    this.pool = pool;
  }

  read(): Omit<Abc, "version"> {
    const { reader, pool } = this;
    this.methods = this.counted(() => this.readMethod());
    this.metadata = this.counted(() => this.readMetadata());
    // Traits may name any class, so the objects exist before they are filled.
    const classes = (this.classes = this.counted(() => ({}) as AbcClass));
    for (const each of classes) Object.assign(each, this.readInstance());
    for (const each of classes) Object.assign(each, { initialise: this.method(), staticTraits: this.traits() });
    const scripts = this.counted(() => ({ initialise: this.method(), traits: this.traits() }));
    for (let left = reader.varU32(); left > 0; left--) this.method().body = this.readBody();
    return { pool, methods: this.methods, classes, scripts };
  }

  private counted<Item>(read: () => Item): Item[] {
    return this.reader.list(this.reader.varU32(), read);
  }

  private string(): string {
    return itemOf(this.pool.strings, this.reader.varU32(), "string");
  }

  private name(): Multiname {
    return itemOf(this.pool.multinames, this.reader.varU32(), "name");
  }

  private method(): Method {
    return itemOf(this.methods, this.reader.varU32(), "method");
  }

  private readMethod(): Method {
    const { reader } = this;
    const count = reader.varU32();
    const result = this.name();
    const parameters = reader.list(count, (): Parameter => ({ type: this.name() }));
    const [name, flags] = [this.string(), reader.u8()];
    if (flags & METHOD.hasDefaults) {
      const defaults = this.counted(() => constantOf(this.pool, reader.varU32(), reader.u8()));
      if (defaults.length > count) throw new ArtError("its bytecode has a method with more defaults than parameters");
      for (const [at, value] of defaults.entries()) parameters[count - defaults.length + at].defaultValue = value;
    }
    // The virtual machine never looks at these names, and obfuscators fill them with anything.
    if (flags & METHOD.hasParameterNames)
      for (const parameter of parameters) parameter.name = this.pool.strings[reader.varU32()];
    const has = (mask: number): boolean => (flags & mask) !== 0;
    return {
      name,
      parameters,
      result,
      usesArguments: has(METHOD.usesArguments),
      hasRest: has(METHOD.hasRest),
      isNative: has(METHOD.native),
    };
  }

  private readMetadata(): Metadata {
    const name = this.string();
    const keys = this.counted(() => this.string());
    return { name, items: keys.map((key) => [key, this.string()]) };
  }

  private readInstance(): Omit<AbcClass, "initialise" | "staticTraits"> {
    const [name, base, flags] = [this.name(), this.name(), this.reader.u8()];
    return {
      name,
      base,
      isDynamic: (flags & CLASS.sealed) === 0,
      isFinal: (flags & CLASS.final) !== 0,
      isInterface: (flags & CLASS.interface) !== 0,
      protectedNamespace:
        flags & CLASS.hasProtected ? itemOf(this.pool.namespaces, this.reader.varU32(), "namespace") : undefined,
      interfaces: this.counted(() => this.name()),
      construct: this.method(),
      traits: this.traits(),
    };
  }

  private traits(): Trait[] {
    return this.counted(() => {
      const [name, flags, index] = [this.name(), this.reader.u8(), this.reader.varU32()];
      const content = this.readTraitContent(TRAIT_KINDS[flags & TRAIT.kind]);
      const metadata =
        flags & TRAIT.hasMetadata ? this.counted(() => itemOf(this.metadata, this.reader.varU32(), "metadata")) : [];
      return {
        ...content,
        name,
        index,
        isFinal: (flags & TRAIT.final) !== 0,
        isOverride: (flags & TRAIT.override) !== 0,
        metadata,
      } as Trait;
    });
  }

  private readTraitContent(kind: Trait["kind"] | undefined): Partial<Trait> {
    const { reader } = this;
    if (!kind) throw new ArtError("its bytecode has a member of an unknown kind");
    if (kind === "class") return { kind, definition: itemOf(this.classes, reader.varU32(), "class") };
    if (kind !== "var" && kind !== "const") return { kind, method: this.method() };
    const [type, index] = [this.name(), reader.varU32()];
    return { kind, type, value: index === 0 ? undefined : constantOf(this.pool, index, reader.u8()) };
  }

  private readBody(): Body {
    const number = (): number => this.reader.varU32();
    return {
      maxStack: number(),
      localCount: number(),
      scopeDepths: [number(), number()],
      code: this.reader.bytes(number()),
      handlers: this.counted(() => ({
        from: number(),
        to: number(),
        target: number(),
        type: this.name(),
        variable: this.name(),
      })),
      traits: this.traits(),
    };
  }
}
