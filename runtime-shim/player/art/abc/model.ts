/** A block of ActionScript bytecode, with its indexes resolved. */
export interface Abc {
  readonly version: readonly [major: number, minor: number];
  readonly pool: Pool;
  readonly methods: readonly Method[];
  readonly classes: readonly AbcClass[];
  readonly scripts: readonly Script[];
}

/** Item 0 of each list stands for "none" or "any". */
export interface Pool {
  readonly ints: readonly number[];
  readonly uints: readonly number[];
  readonly doubles: readonly number[];
  readonly strings: readonly string[];
  readonly namespaces: readonly Namespace[];
  readonly multinames: readonly Multiname[];
}

export interface Namespace {
  readonly kind: "private" | "custom" | "public" | "internal" | "protected" | "explicit" | "staticProtected";
  /** Of "public" and "internal", the package's name. */
  readonly uri: string;
}

export interface Multiname {
  /** Undefined for `*`, and when the name is on the stack. */
  readonly name: string | undefined;
  /** One for a qualified name. None when the namespace is on the stack, or is any. */
  readonly namespaces: readonly Namespace[];
  readonly isAttribute?: boolean;
  readonly nameOnStack?: boolean;
  readonly namespaceOnStack?: boolean;
  /** The `T` of `Vector.<T>`. */
  readonly typeArguments?: readonly Multiname[];
}

export type Literal = string | number | boolean | null | undefined;

/** Wrapped, since undefined is a value too. */
export interface Constant {
  readonly value: Literal | Namespace;
}

export interface Parameter {
  readonly type: Multiname;
  name?: string;
  defaultValue?: Constant;
}

export interface Method {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly result: Multiname;
  readonly hasRest: boolean;
  readonly usesArguments: boolean;
  readonly isNative: boolean;
  body?: Body;
}

export interface Body {
  readonly maxStack: number;
  readonly localCount: number;
  readonly scopeDepths: readonly [initial: number, most: number];
  /** `readInstructions` decodes it. */
  readonly code: Uint8Array;
  readonly handlers: readonly Handler[];
  /** Of its activation object. */
  readonly traits: readonly Trait[];
}

export interface Handler {
  readonly from: number;
  readonly to: number;
  readonly target: number;
  readonly type: Multiname;
  readonly variable: Multiname;
}

export interface Metadata {
  readonly name: string;
  readonly items: readonly (readonly [key: string, value: string])[];
}

interface TraitBase {
  readonly name: Multiname;
  /** The number of its slot, or of its place in the method table. 0 leaves that to the virtual machine. */
  readonly index: number;
  readonly isFinal: boolean;
  readonly isOverride: boolean;
  readonly metadata: readonly Metadata[];
}

export interface SlotTrait extends TraitBase {
  readonly kind: "var" | "const";
  readonly type: Multiname;
  readonly value: Constant | undefined;
}

export interface MethodTrait extends TraitBase {
  readonly kind: "method" | "get" | "set" | "function";
  readonly method: Method;
}

export interface ClassTrait extends TraitBase {
  readonly kind: "class";
  readonly definition: AbcClass;
}

export type Trait = SlotTrait | MethodTrait | ClassTrait;

export interface AbcClass {
  readonly name: Multiname;
  readonly base: Multiname;
  readonly interfaces: readonly Multiname[];
  readonly isDynamic: boolean;
  readonly isFinal: boolean;
  readonly isInterface: boolean;
  readonly protectedNamespace: Namespace | undefined;
  readonly construct: Method;
  readonly traits: readonly Trait[];
  readonly initialise: Method;
  readonly staticTraits: readonly Trait[];
}

export interface Script {
  readonly initialise: Method;
  readonly traits: readonly Trait[];
}

/** "flash.display.Sprite" for a package's definition, and undefined for any other name. */
export function dottedNameOf({ name, namespaces }: Multiname): string | undefined {
  const home = namespaces.find(({ kind }) => kind === "public" || kind === "internal");
  if (name === undefined || !home) return undefined;
  return home.uri ? `${home.uri}.${name}` : name;
}
