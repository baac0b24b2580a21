import type { Expression } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { factsOf } from "./facts.js";
import { definitionOf } from "./syntaxQueries.js";
import { isJavaScriptClass } from "./typeQueries.js";

/** Whether a String is certain not to be null, which `+` would add to a number as 0. Sums are left to the caller. */
export function isNeverNullText(expression: Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.constant) return typeof node.constant.value === "string";
  if (node.type.tag !== "String") return false;
  if (node.kind === "Conditional") return isNeverNullText(node.whenTrue) && isNeverNullText(node.whenFalse);
  if (node.kind === "Call") {
    const callee = definitionOf(node.callee);
    return callee?.kind === "class" || isJavaScriptClass(callee?.owner);
  }
  const variable = definitionOf(node);
  if (variable?.kind !== "variable" || variable.role !== "variable" || !variable.unit) return node.kind === "Unary";
  const isConfined = variable.home === "local" || variable.access === "private";
  return (
    isConfined &&
    variable.nodes.every((each) => each.initializer) &&
    !factsOf(variable.unit).nullableStrings.has(variable)
  );
}
