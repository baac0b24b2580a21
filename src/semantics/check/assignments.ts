import { invalidTarget } from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import type { Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { isXml } from "../types.js";
import { checkAssignable } from "./assignability.js";
import { checkExpression } from "./expressions.js";
import { operationType } from "./operators.js";

const TARGETS = new Set<tree.Expression["kind"]>(["Identifier", "Member", "Index", "Selector", "Invalid"]);

export function checkTarget(target: tree.Expression, scope: Scope, usage: "write" | "update"): Type {
  if (!TARGETS.has(withoutParentheses(target).kind)) scope.unit.report(invalidTarget(), target);
  return checkExpression(target, scope, usage);
}

export function checkAssignment(node: tree.Assignment, scope: Scope): Type {
  const { operator, target, value } = node;
  const slot = checkTarget(target, scope, operator ? "update" : "write");
  const type = checkExpression(value, scope);
  if (operator) return operationType(operator, slot, type, scope.types);
  const name = withoutParentheses(target);
  const isXmlChild = isXml(slot) && name.kind !== "Index" && !("definition" in name && name.definition);
  if (!isXmlChild) checkAssignable(value, slot, scope);
  return type;
}

/** An int wraps before the value is taken; a uint only as it is stored. */
export function checkUpdate(node: tree.Update, scope: Scope): Type {
  const type = checkTarget(node.operand, scope, "update");
  return type.tag === "int" || (type.tag === "uint" && !node.prefix) ? type : scope.types.Number;
}
