/** What the compiler knows of a TypeScript or JavaScript file. It is plain data, read from that file alone. */
import type { ApiMember, ApiSignature } from "./apiTable.js";
import type { Span } from "../syntax/tree.js";

/** How a script's imports of the runtime start. */
export const RUNTIME_PREFIX = "as3ts/";

export interface Script {
  readonly errors: readonly (Span & { readonly text: string })[];
  /** The file as it is written. */
  readonly typed: ScriptText;
  /** The file without its types, and without the imports that only types use. */
  readonly plain: ScriptText & { readonly mappings: string };
  /** The names of the values that it exports. */
  readonly exports: readonly string[];
  /** The local names that it uses as it loads, and not only inside functions. */
  readonly usedAtLoad: ReadonlySet<string>;
  /** The export that is named like the file. */
  readonly definition: ScriptClass | ScriptMember | undefined;
  readonly uses: ScriptUses;
}

export interface ScriptText {
  readonly code: string;
  readonly imports: readonly ScriptImport[];
  /** The strings of `new URL("./file", import.meta.url)`. */
  readonly urls: readonly Literal[];
}

export interface Literal extends Span {
  readonly text: string;
}

/** An import, a re-export or an `import()`. */
export interface ScriptImport extends Span {
  readonly specifier: Literal;
  /** Set on an import statement that lists its names. */
  readonly bindings?: readonly { readonly imported: string; readonly local: string }[];
  /** It takes the module as a whole. */
  readonly isWhole: boolean;
}

/** Types are spelt as in the API table, but by their names in the file. */
export interface ScriptClass {
  readonly kind: "class" | "interface";
  readonly start: number;
  readonly base: string | undefined;
  readonly interfaces: readonly string[];
  readonly isDynamic: boolean;
  readonly construct: ApiSignature | undefined;
  /** The method that holds a split constructor's body. */
  readonly initName: string | undefined;
  readonly waitsForFirstUse: boolean;
  readonly members: readonly ScriptMember[];
}

export interface ScriptMember extends ApiMember {
  readonly start: number;
  /** Its name in JavaScript. */
  readonly key: string;
  readonly access: "public" | "protected" | "private" | "internal";
}

/** What the file does that bears on how the AS3 around it is compiled. */
export interface ScriptUses {
  /** Properties that it reaches by name. The name is absent where it is computed. */
  readonly properties: readonly PropertyUse[];
  readonly catches: boolean;
  /** The names that it uses in other ways than to construct them or to reach a member. */
  readonly values: ReadonlySet<string>;
}

export interface PropertyUse {
  readonly name: string | undefined;
  readonly role: "read" | "write" | "call";
  readonly argumentCount: number;
  readonly isGuarded: boolean;
}
