/** What the analyzer hands to later phases: definitions, types, and annotations on the tree. */
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { Script } from "./Script.js";
import type { SourceText } from "../util/SourceText.js";
import type * as tree from "../syntax/tree.js";

export interface Program {
  /** Every source file that the entries reach, sorted by `modulePath`. */
  readonly units: readonly Unit[];
  readonly types: CoreTypes;
  /** A definition from the runtime or the units, by dotted name: "flash.events.EventDispatcher". */
  find(qualifiedName: string): Definition | undefined;
}

export interface Unit {
  readonly source: SourceText;
  readonly tree: tree.File;
  /** The path below its source root, with "/" and no extension: "game/Rock". Unique in the program. */
  readonly modulePath: string;
  /** What the package blocks, and the file outside them, define; in source order. */
  readonly definitions: Definition[];
  /** The other units whose definitions it names, in types too. */
  readonly dependencies: Set<Unit>;
  readonly diagnostics: Diagnostic[];
  /** Set where the code isn't AS3, and `tree` only declares it. */
  readonly foreign?: Foreign;
}

/** It has either a `script` or a `native`. */
export interface Foreign {
  /** The files of the program that it imports, by their specifiers. */
  readonly imports: ReadonlyMap<string, string>;
  /** The files that it names with `new URL`, by their addresses. */
  readonly assets: ReadonlyMap<string, string>;
  /** A ported or hand-written file. */
  readonly script?: Script;
  readonly native?: NativeBinding;
}

/** What `[Native]` says. */
export interface NativeBinding {
  /** Absent for a global. */
  readonly module: string | undefined;
  /** A dotted path from the module's exports, or from the global object. By default, the definition's name. */
  readonly name: string | undefined;
}

// Types

export type Type = ClassDefinition | SpecialType;

export interface SpecialType {
  readonly kind: "special";
  readonly tag: "any" | "void" | "null";
}

/** Names the classes that the language treats in ways of their own. A subclass of one is "other". */
export type ClassTag =
  | "int"
  | "uint"
  | "Number"
  | "String"
  | "Boolean"
  | "Object"
  | "Array"
  | "Function"
  | "Class"
  | "RegExp"
  | "Math"
  | "Date"
  | "Vector"
  | "XML"
  | "XMLList"
  | "QName"
  | "Namespace"
  | "Dictionary"
  | "ByteArray"
  | "Proxy"
  | "other";

export type CoreTypes = Record<SpecialType["tag"], SpecialType> & Record<Exclude<ClassTag, "other">, ClassDefinition>;

// Definitions

export type Definition =
  ClassDefinition | VariableDefinition | FunctionDefinition | AccessorDefinition | NamespaceDefinition;
export type MemberDefinition = Exclude<Definition, ClassDefinition>;

/** "file" is outside the package block. "local" covers parameters, catch variables and nested functions. */
export type Home = "package" | "file" | "instance" | "static" | "local";
export type Access = "public" | "private" | "protected" | "internal" | "custom";

export interface DefinitionBase {
  readonly name: string;
  readonly home: Home;
  /** Interface members, locals and the built-ins' AS3 methods are "public". */
  readonly access: Access;
  /** Set when `access` is "custom". */
  readonly namespace: NamespaceDefinition | undefined;
  /** Its package, or its owner's; "" for the top level, a file-private definition and a local. */
  readonly packageName: string;
  /** The class of an instance or static member. */
  readonly owner: ClassDefinition | undefined;
  /** Absent for what the runtime provides and for what is missing. */
  readonly unit: Unit | undefined;
  readonly metadata: readonly tree.Metadata[];
  /** Set for what the runtime provides. */
  readonly runtime: RuntimeBinding | undefined;
  /** A Flash class, function or member that we lack. Expressions that use one have the type `*`. */
  readonly missing: boolean;
}

export interface RuntimeBinding {
  /**
   * Where a package-level definition is imported from: "runtime", or a path such as "flash/display/Sprite".
   * Absent for members, and for JavaScript's own globals (Array, Math, NaN, undefined).
   */
  readonly module?: string;
  /** The export of "runtime" that stands in for a member of a built-in type. */
  readonly helper?: string;
  /** The helper isn't needed when every argument has a primitive type. */
  readonly plainForPrimitives?: boolean;
}

export interface ClassDefinition extends DefinitionBase {
  readonly kind: "class";
  readonly tag: ClassTag;
  readonly node: tree.ClassDeclaration | undefined;
  readonly isInterface: boolean;
  readonly isDynamic: boolean;
  readonly isFinal: boolean;
  /** Absent for Object and for interfaces. Never cyclic. */
  readonly base: ClassDefinition | undefined;
  /** Those that it implements or, for an interface, extends; not those of its base. */
  readonly interfaces: readonly ClassDefinition[];
  /** Own members by name, in source order; several share a name when their namespaces differ. */
  readonly instanceMembers: ReadonlyMap<string, readonly MemberDefinition[]>;
  readonly staticMembers: ReadonlyMap<string, readonly MemberDefinition[]>;
  /** The declared constructor. It is in neither map. */
  readonly construct: FunctionDefinition | undefined;
  /** For `Vector.<T>`, one object per element type, whose members have T filled in. */
  readonly element: Type | undefined;
}

export type Constant = string | number | boolean | null | undefined;

export interface VariableDefinition extends DefinitionBase {
  readonly kind: "variable";
  readonly type: Type;
  readonly isConst: boolean;
  readonly role: "variable" | "parameter" | "catch" | "arguments";
  /** Every declaration: AS3 allows `var i` twice in a function, and again over a parameter. */
  readonly nodes: readonly tree.Variable[];
  /** The value of a `const` whose initialiser is known when compiling, coerced to `type`. */
  readonly constant: { readonly value: Constant } | undefined;
}

export interface Signature {
  /** Without the rest parameter. */
  readonly parameters: readonly Type[];
  readonly required: number;
  readonly hasRest: boolean;
  readonly result: Type;
}

export interface FunctionDefinition extends DefinitionBase {
  readonly kind: "function";
  /** The last declaration, where a name is declared twice. */
  readonly node: tree.FunctionNode | undefined;
  readonly signature: Signature;
  /** The nearest inherited method that it overrides. */
  readonly overrides: FunctionDefinition | undefined;
  /** False when its code is certain not to use `arguments`. */
  readonly mayUseArguments: boolean;
}

/** A class's own getter and setter of one name. A half that it doesn't declare may be inherited through `overrides`. */
export interface AccessorDefinition extends DefinitionBase {
  readonly kind: "accessor";
  readonly getter: FunctionDefinition | undefined;
  readonly setter: FunctionDefinition | undefined;
  readonly overrides: AccessorDefinition | undefined;
}

export interface NamespaceDefinition extends DefinitionBase {
  readonly kind: "namespace";
  readonly node: tree.NamespaceDeclaration | undefined;
  /** Made from its qualified name where the source gives none. Two with one URI are the same namespace. */
  readonly uri: string;
}

// Annotations

/** How a name was resolved. All are absent on a name that is looked up at run time. */
export interface Resolution {
  /**
   * What the name means. On a Member that spells a package path (`flash.geom.Point`) it is package-level, and the
   * nodes below are not annotated. `x.prototype` and `x.constructor` have none. A static member reached through a Class
   * *value* has none. Where the getter and the setter of a name differ in access, it is the half that is used.
   */
  definition?: Definition;
  /** On a bare name: the `with` whose object has `definition` as a member by its static type. */
  withScope?: tree.With;
  /** On a bare name: scopes whose objects may have the name at run time, innermost first. They win over `definition`. */
  dynamicScopes?: (tree.With | tree.Filter)[];
  /** On a run-time lookup: the custom namespaces that are open there, where any are. */
  openNamespaces?: readonly NamespaceDefinition[];
}

declare module "../syntax/tree.js" {
  interface ExpressionBase {
    /**
     * A type that the value is certain to have, so that a coercion to it can be left out. `int + int` is Number, a whole
     * literal in range is int (else uint, else Number), `>>>` is uint, `x as int` and `array[i]` are `*`, `vector[i]`
     * has the element type, `bytes[i]` is `*`. An assignment has the type of its *value* (of the operation, if
     * compound). `&&`, `||` and `?:` have their operands' common type: Number for mixed numbers, the class for null and
     * a class or String, else `*`. A class's name is Class. `xml.name` and `xml.@id` are XMLList.
     */
    type: Type;
    /** Set on literals, on constants' names, and on operators over those. */
    constant?: { readonly value: Constant };
  }
  interface Identifier extends Resolution {}
  interface Member extends Resolution {}
  interface Selector extends Resolution {}
  interface Index extends Resolution {}
  /** `definition` is the Vector class. */
  interface TypeApplication extends Resolution {
    /** Where `element` names a variable and not a type, that name as an expression. There is then no `definition`. */
    elementValue?: tree.Identifier;
  }
  interface NamedType {
    type: Type;
  }
  interface VectorType {
    type: Type;
  }
  interface Variable {
    definition: VariableDefinition;
  }
  interface FunctionParts {
    /** For an accessor, its half. A function expression has a local definition, named "" if it is anonymous. */
    definition: FunctionDefinition;
  }
  interface ClassDeclaration {
    definition: ClassDefinition;
  }
  interface NamespaceDeclaration {
    definition: NamespaceDefinition;
  }
}
