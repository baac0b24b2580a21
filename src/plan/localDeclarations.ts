/** Finds what a function declares, at any depth of statements. */
import type { VariableDefinition } from "../semantics/model.js";
import type * as tree from "../syntax/tree.js";
import { forEachChild } from "../syntax/walk.js";
import { addTo } from "../util/maps.js";
import { isFunction, LOOPS } from "./syntaxQueries.js";
import { walk } from "./walk.js";

export type Nested = tree.FunctionDeclaration | tree.NamespaceDeclaration;

export interface Site {
  readonly variable: tree.Variable;
  readonly declaration: tree.VariableDeclaration;
  /** The node that would confine a `let`; absent where none may stand. */
  readonly container: tree.Node | undefined;
  /** Where the JavaScript binding would be in scope, set or not. */
  readonly scope: tree.Span;
  readonly inLoop: boolean;
}

const HOLDS_DECLARATIONS = new Set(["Block", "SwitchCase", "For", "ForIn"]);
const HOLDS_STATEMENTS = new Set([...LOOPS, ..."Block Spliced If Switch SwitchCase Labeled Try Catch With".split(" ")]);

export class LocalDeclarations {
  /** Absent when it declares no variable. */
  sites: Map<VariableDefinition, Site[]> | undefined;
  readonly nested: Nested[] = [];

  constructor({ body }: tree.FunctionNode) {
    if (body) this.note(body, body, false);
  }

  private note(parent: tree.Node, scope: tree.Span, inLoop: boolean): void {
    // A chain of `else if` may be thousands long.
    let link: tree.Node | undefined = parent;
    while (link) link = this.noteChildren(link, link === parent ? scope : link, inLoop);
  }

  /** Returns the `if` that follows an `else`, which it leaves to its caller. */
  private noteChildren(parent: tree.Node, scope: tree.Span, inLoop: boolean): tree.If | undefined {
    const next = parent.kind === "If" && parent.whenFalse?.kind === "If" ? parent.whenFalse : undefined;
    forEachChild(parent, (child) => {
      const { kind } = child;
      if (kind === "VariableDeclaration") {
        const container = HOLDS_DECLARATIONS.has(parent.kind) ? parent : undefined;
        const repeats = inLoop || parent.kind === "For" || parent.kind === "ForIn";
        for (const variable of child.variables) {
          const site = { variable, declaration: child, container, scope, inLoop: repeats };
          addTo((this.sites ??= new Map()), variable.definition, site);
        }
      } else if (kind === "FunctionDeclaration" || kind === "NamespaceDeclaration") {
        this.nested.push(child);
      } else if (HOLDS_STATEMENTS.has(kind) && child !== next) {
        this.note(child, kind === "SwitchCase" ? scope : child, inLoop || LOOPS.has(parent.kind));
      }
    });
    return next;
  }
}

const enclosedByRoot = new WeakMap<tree.Node, ReadonlySet<tree.Node>>();

/** The function declarations inside a `with` or a catch clause of a function's body, or of a file's script. */
export function enclosedFunctions(root: tree.Node): ReadonlySet<tree.Node> {
  const known = enclosedByRoot.get(root);
  if (known) return known;
  const found = new Set<tree.Node>();
  walk(root, (scope) => {
    if (scope.kind !== "With" && scope.kind !== "Catch") return !isFunction(scope) && scope.kind !== "ClassDeclaration";
    walk(scope.body, (node) => {
      if (node.kind === "FunctionDeclaration") found.add(node);
      return !isFunction(node);
    });
    return false;
  });
  enclosedByRoot.set(root, found);
  return found;
}
