/**
 * A Vector that starts empty or as a literal, stays in one local or private variable, and is only used in ways that an
 * Array shares, can be an Array. V8 pops, shifts, splices and searches those many times faster than a subclass.
 */
import type { ClassDefinition, Type, Unit, VariableDefinition } from "../semantics/model.js";
import { isNumeric } from "../semantics/types.js";
import type { Expression, Node } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { factsOf } from "./facts.js";
import { isNull, type ListUse } from "./ListUses.js";
import { definitionOf } from "./syntaxQueries.js";
import { arrayCallsAlike } from "./vectorCalls.js";

/** Whether the expression names such a variable, or makes its value. */
export function isPlainVector(expression: Expression, unit: Unit, checks: boolean): boolean {
  if (expression.type.tag !== "Vector") return false;
  const variable = definitionOf(expression) ?? factsOf(unit).lists.holderOf(expression);
  return variable?.kind === "variable" && holdsPlainVector(variable, unit, checks);
}

export function holdsPlainVector(variable: VariableDefinition, unit: Unit, checks: boolean): boolean {
  const { type } = variable;
  const element = type.kind === "class" ? type.element : undefined;
  // A Vector of Booleans reads its nulls as false.
  if (!element || element.tag === "Boolean" || variable.role !== "variable" || variable.unit !== unit) return false;
  return factsOf(unit).lists.isAlways(variable, checks ? isAlikeWithChecks : isAlikeWithoutChecks);
}

function isAlikeWithChecks(use: ListUse, variable: VariableDefinition): boolean {
  return isAlike(use, variable.type, () => true);
}

function isAlikeWithoutChecks(use: ListUse, { type, unit }: VariableDefinition): boolean {
  return isAlike(use, type, (node) => factsOf(unit!).isInGuardedBlock(node));
}

function isAlike(use: ListUse, type: Type, hasBoundsCheck: (node: Node) => boolean): boolean {
  switch (use.kind) {
    case "store":
      return isNull(use.value) || (use.value.type === type && isFresh(use.value));
    case "index":
      return isNumeric(use.key.type) && !hasBoundsCheck(use.node);
    case "call":
      return type.kind === "class" && callsAlike(use, type, hasBoundsCheck);
    default:
      return use.kind === "harmless";
  }
}

/** One with a length or fixed is left out: it is seldom resized, and indexing it is as fast. */
function isFresh(value: Expression): boolean {
  const node = withoutParentheses(value);
  if (node.kind !== "New") return node.kind === "VectorLiteral";
  const [length, ...rest] = node.args;
  return definitionOf(node.callee) === node.type && rest.length === 0 && (!length || length.constant?.value === 0);
}

const WORK_IN_PLACE = new Set("indexOf insertAt lastIndexOf pop push shift sort unshift".split(" "));

/** A Vector that the call gives may not go on as an Array, since the others of its type aren't. */
function callsAlike(
  { name, args, user }: ListUse & { kind: "call" },
  vector: ClassDefinition,
  hasBoundsCheck: (node: Node) => boolean,
): boolean {
  if (!arrayCallsAlike(name, args, vector, user)) return false;
  if (name === "removeAt") return !hasBoundsCheck(args[0]);
  if (WORK_IN_PLACE.has(name)) return true;
  const isIndexed = name === "splice" && user?.kind === "Index" && user.index.constant?.value === 0;
  return isIndexed
    ? !hasBoundsCheck(user)
    : (name === "splice" || name === "reverse") && user?.kind === "ExpressionStatement";
}
