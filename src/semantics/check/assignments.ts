import type * as tree from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import type { Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { isXml } from "../types.js";
import { checkAssignable } from "./assignability.js";
import { checkExpression } from "./expressions.js";
import { operationType } from "./operators.js";

export function checkAssignment(node: tree.Assignment, scope: Scope): Type {
  const { operator, target, value } = node;
  const slot = checkExpression(target, scope, operator ? "update" : "write");
  const type = checkExpression(value, scope);
  if (operator) return operationType(operator, slot, type, scope.types);
  const name = withoutParentheses(target);
  const isXmlChild = isXml(slot) && name.kind !== "Index" && !("definition" in name && name.definition);
  if (!isXmlChild) checkAssignable(value, slot, scope);
  return type;
}

/** An int wraps before the value is taken; a uint only as it is stored. */
export function checkUpdate(node: tree.Update, scope: Scope): Type {
  const type = checkExpression(node.operand, scope, "update");
  return type.tag === "int" || (type.tag === "uint" && !node.prefix) ? type : scope.types.Number;
}
