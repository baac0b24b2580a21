/**
 * `for each` skips an Array's holes and visits its named properties, and JavaScript's `for..of` does neither. This
 * finds the variables whose Arrays can have none: they are made whole, handed to nobody, and changed only by methods.
 */
import type { Definition, Unit } from "../semantics/model.js";
import { isNumeric } from "../semantics/types.js";
import type { Expression, Member, Node } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { isBindable } from "./bindable.js";
import { factsOf } from "./facts.js";
import { definitionOf, roleOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

const HARMLESS_METHODS = new Set(
  "concat indexOf insertAt join lastIndexOf pop push removeAt shift slice splice toString unshift".split(" "),
);
const RETURN_THE_ARRAY = new Set(["reverse", "sort", "sortOn"]);
const spoiledByTree = new WeakMap<Node, ReadonlySet<Definition>>();

/** Whether the value is certain to be null or an Array with nothing but elements from 0 to its length. */
export function isDenseArray(expression: Expression, unit: Unit): boolean {
  if (isMadeDense(expression)) return true;
  const variable = definitionOf(expression);
  if (variable?.kind !== "variable" || variable.role !== "variable" || variable.unit !== unit) return false;
  if (variable.type.tag !== "Array" || (variable.home !== "local" && !isHidden(variable))) return false;
  let spoiled = spoiledByTree.get(unit.tree);
  if (!spoiled) spoiledByTree.set(unit.tree, (spoiled = findSpoiled(unit)));
  return !spoiled.has(variable);
}

function isHidden(field: Definition): boolean {
  return field.access === "private" && !isBindable(field);
}

/** Tells whether the file may reach a field by a name that is looked up at run time. */
function lookUpsOf(unit: Unit): (variable: Definition) => boolean {
  const { dynamicSites } = factsOf(unit);
  const names = new Set(dynamicSites.map(({ name }) => name));
  const keyed = new Set(dynamicSites.filter(({ name }) => name === undefined).map(({ object }) => object?.type));
  const reachesAny = [...keyed].some((type) => !type || type.tag === "Class");
  return ({ home, name, owner }) => home !== "local" && (reachesAny || names.has(name) || keyed.has(owner));
}

function isMadeDense(expression: Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === "ArrayLiteral") return !node.elements.includes(undefined);
  if (node.kind === "New") return definitionOf(node.callee)?.kind === "class" && isArrayOfArguments(node);
  const callee = node.kind === "Call" ? definitionOf(node.callee) : undefined;
  return callee?.name === "split" && callee.owner?.tag === "String";
}

/** A single argument is a length. */
function isArrayOfArguments({ type, args }: Expression & { args: readonly unknown[] }): boolean {
  return type.tag === "Array" && args.length !== 1;
}

function findSpoiled(unit: Unit): Set<Definition> {
  const spoiled = new Set<Definition>();
  const parents = new Map<Node, Node | undefined>();
  const isStatement = (node: Node): boolean => parents.get(node)?.kind === "ExpressionStatement";
  const keepsDense = (value: Expression): boolean => value.type.tag === "null" || isMadeDense(value);

  const isHarmlessMember = (member: Member, user: Node | undefined): boolean => {
    const { text } = member.name;
    if (user?.kind === "Call" && roleOf(member, user) === "call")
      return HARMLESS_METHODS.has(text) || (RETURN_THE_ARRAY.has(text) && isStatement(user));
    const empties = user?.kind === "Assignment" && !user.operator && user.value.constant?.value === 0;
    return text === "length" && (empties || roleOf(member, user) === "read");
  };
  const isHarmless = (use: Node, parent: Node | undefined): boolean => {
    switch (parent?.kind) {
      case "Member":
        return isHarmlessMember(parent, parents.get(parent));
      case "Index":
        return isNumeric(parent.index.type) && roleOf(parent, parents.get(parent)) === "read";
      case "Assignment":
        return roleOf(use, parent) === "write" && !parent.operator && keepsDense(parent.value) && isStatement(parent);
      case "ForIn":
        return roleOf(use, parent) === "read";
      case "Binary":
        return /^[=!]=/.test(parent.operator);
      default:
        return parent?.kind === "If" || (parent?.kind === "Unary" && parent.operator === "!");
    }
  };

  const isLookedUp = lookUpsOf(unit);
  walk(unit.tree, (node, parent) => {
    if (node.kind === "Member" || node.kind === "Index" || node.kind === "Call" || node.kind === "Assignment")
      parents.set(node, parent);
    if (node.kind === "ForIn" && node.target.kind === "VariableDeclaration") {
      spoiled.add(node.target.variables[0].definition);
    } else if (node.kind === "Variable") {
      if (isLookedUp(node.definition) || (node.initializer && !keepsDense(node.initializer)))
        spoiled.add(node.definition);
    } else if (node.kind === "Identifier" || node.kind === "Member" || node.kind === "Selector") {
      const { definition } = node;
      if (definition?.kind === "variable" && definition.type.tag === "Array" && !isHarmless(node, parent))
        spoiled.add(definition);
    }
  });
  return spoiled;
}
