import type { Definition, Type, VariableDefinition } from "../semantics/model.js";
import type { Expression, Node } from "../syntax/tree.js";
import { addTo } from "../util/maps.js";
import { isBindable } from "./bindable.js";
import type { LookUps } from "./LookUps.js";
import { memoized } from "./memoized.js";
import { definitionOf, isNullTest, roleOf } from "./syntaxQueries.js";

/** What one place in the code does with a variable's Array or Vector. */
export type ListUse =
  | { readonly kind: "store"; readonly value: Expression }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[]; readonly user?: Node }
  | { readonly kind: "index"; readonly node: Expression; readonly key: Expression; readonly isRead: boolean }
  /** "harmless" is measuring, emptying, `for each`, or a test for null. */
  | { readonly kind: "harmless" | "for..in" | "other" };

type UseTest = (use: ListUse, variable: VariableDefinition) => boolean;

export function isList(type: Type | undefined): boolean {
  return type !== undefined && (type.tag === "Array" || type.tag === "Vector");
}

/** Everything that one file does with its local and private Arrays and Vectors. */
export class ListUses {
  private readonly mentions = new Map<Definition, Node[]>();
  private readonly parents = new Map<Node, Node | undefined>();
  private readonly lookUps: LookUps;

  constructor(lookUps: LookUps) {
    this.lookUps = lookUps;
  }

  /** For a list, a member or element of one, and a call or assignment of those. */
  noteParent(node: Node, parent: Node | undefined): void {
    this.parents.set(node, parent);
  }

  noteMention(variable: Definition, node: Node, parent: Node | undefined): void {
    if (variable.home !== "local" && variable.access !== "private") return;
    addTo(this.mentions, variable, node);
    this.parents.set(node, parent);
  }

  /** The variable that a new list goes straight into. */
  holderOf(value: Node): Definition | undefined {
    const parent = this.parents.get(value);
    if (parent?.kind === "Variable") return parent.definition;
    return parent?.kind === "Assignment" ? definitionOf(parent.target) : undefined;
  }

  isStatement(node: Node): boolean {
    return this.parents.get(node)?.kind === "ExpressionStatement";
  }

  /** Whether the file shows every use of the variable, and each passes the test. */
  isAlways(variable: VariableDefinition, test: UseTest): boolean {
    if (variable.home !== "local" && variable.access !== "private") return false;
    return this.answers(test)(variable);
  }

  private readonly answers = memoized((test: UseTest) =>
    memoized(
      (variable: VariableDefinition) =>
        this.usesOf(variable).every((use) => test(use, variable)) &&
        (variable.home === "local" || !(isBindable(variable) || this.lookUps.mayReach(variable))),
    ),
  );

  private usesOf(variable: VariableDefinition): ListUse[] {
    const stores = variable.nodes.flatMap(({ initializer: value }): ListUse[] =>
      value ? [{ kind: "store", value }] : [],
    );
    return [...stores, ...(this.mentions.get(variable) ?? []).map((node) => this.useAt(node))];
  }

  private useAt(node: Node): ListUse {
    const parent = this.parents.get(node);
    const user = parent && this.parents.get(parent);
    if (node.kind === "Identifier" && node.dynamicScopes) return { kind: "other" };
    switch (parent?.kind) {
      case "Member": {
        const name = parent.name.text;
        const role = roleOf(parent, user);
        if (user?.kind === "Call" && role === "call")
          return { kind: "call", name, args: user.args, user: this.parents.get(user) };
        return harmlessIf(name === "length" && (empties(user) || role === "read"));
      }
      case "Index": {
        const role = roleOf(parent, user);
        if (role === "delete" || definitionOf(parent.index) === definitionOf(node as Expression)) break;
        return { kind: "index", node: parent, key: parent.index, isRead: role === "read" };
      }
      case "Assignment":
        if (roleOf(node, parent) !== "write" || parent.operator || user?.kind !== "ExpressionStatement") break;
        return { kind: "store", value: parent.value };
      case "ForIn":
        return roleOf(node, parent) !== "read" ? { kind: "other" } : { kind: parent.each ? "harmless" : "for..in" };
      case "Binary":
        if (parent.operator === "&&") return harmlessIf(parent.left === node);
        return harmlessIf(isNullTest(parent));
      case "Unary":
        return harmlessIf(parent.operator === "!");
    }
    return harmlessIf(parent?.kind === "If");
  }
}

function harmlessIf(isHarmless: boolean): ListUse {
  return { kind: isHarmless ? "harmless" : "other" };
}

/** Whether this user of a `length` sets it to 0. */
export function empties(user: Node | undefined): boolean {
  return user?.kind === "Assignment" && !user.operator && user.value.constant?.value === 0;
}

export function isNull(value: Expression): boolean {
  return value.type.tag === "null";
}
