import type * as tree from "../../syntax/tree.js";
import { foldBinary, foldUnary } from "../constants.js";
import { namedClass } from "../lookup/lexical.js";
import type { CoreTypes, Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { ANY, isNullable, isNumeric, isSubtype, VOID } from "../types.js";
import { checkExpression, clearConstant, withConstant } from "./expressions.js";

export function checkUnary(node: tree.Unary, scope: Scope): Type {
  const { operator, operand } = node;
  const { types } = scope;
  checkExpression(operand, scope, operator === "delete" ? "delete" : "read");
  const folded = operand.constant && foldUnary(operator, operand.constant.value);
  const narrowest = folded && withConstant(node, folded.value, scope);
  switch (operator) {
    case "+":
    case "-":
      return narrowest ?? types.Number;
    case "~":
      return types.int;
    case "!":
    case "delete":
      return types.Boolean;
    case "typeof":
      return types.String;
    case "void":
      return VOID;
  }
}

export function checkBinary(node: tree.Binary, scope: Scope): Type {
  if (node.left.kind !== "Binary") {
    checkExpression(node.left, scope);
    return checkRightOperand(node, scope);
  }
  const chain = [node];
  let first: tree.Expression = node.left;
  for (; first.kind === "Binary"; first = first.left) chain.push(first);
  checkExpression(first, scope);
  for (const link of chain.reverse()) {
    clearConstant(link);
    link.type = checkRightOperand(link, scope);
  }
  return node.type;
}

function checkRightOperand(node: tree.Binary, scope: Scope): Type {
  const { operator, left, right } = node;
  checkExpression(right, scope);
  if (operator === "as") {
    const type = namedClass(right);
    return type && !type.missing && isNullable(type) && (type.tag !== "Vector" || type.element) ? type : ANY;
  }
  const folded = left.constant && right.constant && foldBinary(operator, left.constant.value, right.constant.value);
  if (folded) return withConstant(node, folded.value, scope);
  return operationType(operator, left.type, right.type, scope.types);
}

export function operationType(operator: tree.BinaryOperator, left: Type, right: Type, types: CoreTypes): Type {
  switch (operator) {
    case "+":
      if (left.tag === "String" || right.tag === "String") return types.String;
      return addsAsNumber(left) && addsAsNumber(right) ? types.Number : ANY;
    case "-":
    case "*":
    case "/":
    case "%":
      return types.Number;
    case "<<":
    case ">>":
    case "&":
    case "|":
    case "^":
      return types.int;
    case ">>>":
      return types.uint;
    case "&&":
    case "||":
      return commonType(left, right, types);
    default:
      return types.Boolean;
  }
}

function addsAsNumber(type: Type): boolean {
  return isNumeric(type) || type.tag === "Boolean";
}

function commonType(first: Type, second: Type, types: CoreTypes): Type {
  if (isSubtype(first, second)) return second;
  if (isSubtype(second, first)) return first;
  return isNumeric(first) && isNumeric(second) ? types.Number : ANY;
}

/** `a ? b : c ? d : e` leans right, and may be long. */
export function checkConditional(node: tree.Conditional, scope: Scope): Type {
  const chain: tree.Conditional[] = [];
  let last: tree.Expression = node;
  for (; last.kind === "Conditional"; last = last.whenFalse) {
    checkExpression(last.test, scope);
    checkExpression(last.whenTrue, scope);
    chain.push(last);
  }
  checkExpression(last, scope);
  for (const link of chain.reverse()) {
    const { test, whenTrue, whenFalse } = link;
    const isKnown = test.constant && whenTrue.constant && whenFalse.constant;
    link.constant = isKnown && (test.constant!.value ? whenTrue : whenFalse).constant;
    link.type = commonType(whenTrue.type, whenFalse.type, scope.types);
  }
  return node.type;
}
