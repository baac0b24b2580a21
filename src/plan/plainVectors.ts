/**
 * A Vector that starts empty or as a literal, stays in one local or private variable, and is only used in ways that an
 * Array shares, can be an Array. V8 pops, shifts, splices and searches those many times faster than a subclass.
 */
import type { Type, Unit, VariableDefinition } from "../semantics/model.js";
import { isNumeric } from "../semantics/types.js";
import type { Expression, Node } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { factsOf } from "./facts.js";
import { isNull, type ListUse } from "./ListUses.js";
import { definitionOf } from "./syntaxQueries.js";
import { isUntyped } from "./typeQueries.js";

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
      return type.kind === "class" && callsAlike(use, type.element!, hasBoundsCheck);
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

function callsAlike(
  { name, args, user }: ListUse & { kind: "call" },
  element: Type,
  hasBoundsCheck: (node: Node) => boolean,
): boolean {
  const isStatement = user?.kind === "ExpressionStatement";
  // A Vector converts its new elements only once they have all been evaluated.
  const convertUnseen = (items: readonly Expression[]): boolean =>
    items.length < 2 || items.every(({ type }) => type === element || (isNumeric(type) && isNumeric(element)));
  switch (name) {
    case "pop":
    case "shift":
      return args.length === 0;
    case "push":
    case "unshift":
      return convertUnseen(args);
    case "indexOf":
    case "lastIndexOf":
      return args.length === 1 && !isUntyped(element) && element.tag !== "Namespace";
    case "splice": {
      const isIndexed = user?.kind === "Index" && user.index.constant?.value === 0 && !hasBoundsCheck(user);
      return args.length >= 2 && convertUnseen(args.slice(2)) && (isStatement || isIndexed);
    }
    case "reverse":
    case "sort":
      return isStatement;
    default:
      return false;
  }
}
