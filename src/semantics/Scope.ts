import type * as tree from "../syntax/tree.js";
import type { ClassEntry } from "./definitions.js";
import type { ClassDefinition, CoreTypes, Definition, NamespaceDefinition, Type } from "./model.js";
import type { SourceUnit } from "./SourceUnit.js";

/** "class" holds the statics, and "instance" lies inside it. "block" is a catch clause, or a block that opens a namespace. */
export type ScopeKind = "file" | "package" | "class" | "instance" | "function" | "block" | "dynamic";

/** What the statements of one function, or of one stretch of loose code, share. */
export interface Frame {
  readonly node: tree.FunctionNode | undefined;
  readonly result: Type | undefined;
  /** The enclosing statements that `break` and `continue` may name, outermost first. */
  readonly targets: tree.Statement[];
  /** Whether it has a `throw`, or a `return` with a value. */
  hasExit: boolean;
  callsSuper?: boolean;
}

export class Scope {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  readonly unit: SourceUnit;
  readonly types: CoreTypes;
  packageName: string;
  /** The class whose body this is in. */
  owner: ClassEntry | undefined;
  /** Absent where `this` can be anything. */
  thisType: ClassDefinition | undefined;
  frame: Frame;
  names: Map<string, Definition[]> | undefined;
  imports: tree.Import[] | undefined;
  /** The operands of its `use namespace` directives. */
  uses: tree.Expression[] | undefined;
  /** What makes a "dynamic" scope. */
  node: tree.With | tree.Filter | undefined;
  /** Remembered answers of `openNamespaces`, `importsOf` and `findImported`. */
  open: readonly NamespaceDefinition[] | undefined;
  importedFrom: ReadonlyMap<string, readonly string[]> | undefined;
  imported: Map<string, readonly Definition[]> | undefined;

  constructor(kind: ScopeKind, parent: Scope | undefined, unit: SourceUnit) {
    this.kind = kind;
    this.parent = parent;
    this.unit = unit;
    this.types = unit.analysis.types;
    this.packageName = parent?.packageName ?? "";
    this.owner = parent?.owner;
    this.thisType = parent?.thisType;
    this.frame = parent?.frame ?? { node: undefined, result: undefined, targets: [], hasExit: false };
  }

  get strict(): boolean {
    return this.unit.analysis.strict;
  }

  child(kind: ScopeKind): Scope {
    return new Scope(kind, this, this.unit);
  }

  dynamicChild(node: tree.With | tree.Filter): Scope {
    const scope = this.child("dynamic");
    scope.node = node;
    return scope;
  }
}
