/**
 * `for each` skips an Array's holes and visits its named properties, and JavaScript's `for..of` does neither. This
 * finds the variables whose Arrays can have none: they are made whole, handed to nobody, and changed only by methods.
 */
import type { Unit } from "../semantics/model.js";
import { isNumeric } from "../semantics/types.js";
import type { Expression } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { factsOf } from "./facts.js";
import { isNull, type ListUse } from "./ListUses.js";
import { definitionOf } from "./syntaxQueries.js";

const HARMLESS_METHODS = new Set(
  "concat indexOf insertAt join lastIndexOf pop push removeAt shift slice splice toString unshift".split(" "),
);
const RETURN_THE_ARRAY = new Set(["reverse", "sort", "sortOn"]);
const MAKE_DENSE = new Set(["String.split", "Array.filter", "Array.map"]);

/** Whether the value is certain to be null or an Array with nothing but elements from 0 to its length. */
export function isDenseArray(expression: Expression, unit: Unit): boolean {
  if (isMadeDense(expression)) return true;
  const variable = definitionOf(expression);
  if (variable?.kind !== "variable" || variable.unit !== unit || variable.type.tag !== "Array") return false;
  if (variable.role !== "variable" && !variable.nodes[0]?.isRest) return false;
  return factsOf(unit).lists.isAlways(variable, keepsDense);
}

export function isMadeDense(expression: Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === "ArrayLiteral") return !node.elements.includes(undefined);
  if (node.kind === "New") return definitionOf(node.callee)?.kind === "class" && isArrayOfArguments(node);
  const callee = node.kind === "Call" ? definitionOf(node.callee) : undefined;
  return MAKE_DENSE.has(`${callee?.owner?.tag}.${callee?.name}`);
}

/** A single argument is a length. */
function isArrayOfArguments({ type, args }: Expression & { args: readonly unknown[] }): boolean {
  return type.tag === "Array" && args.length !== 1;
}

function keepsDense(use: ListUse): boolean {
  switch (use.kind) {
    case "store":
      return isNull(use.value) || isMadeDense(use.value);
    case "call":
      return (
        HARMLESS_METHODS.has(use.name) || (RETURN_THE_ARRAY.has(use.name) && use.user?.kind === "ExpressionStatement")
      );
    case "index":
      return use.isRead && isNumeric(use.key.type);
    default:
      return use.kind !== "other";
  }
}
