/** Gives every expression its type and, where it has one, its constant value. */
import { misplacedSuper, misplacedThis } from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { typeOfConstant } from "../constants.js";
import { resolveType } from "../lookup/typeNames.js";
import type { Usage } from "../lookup/visibility.js";
import type { Constant, Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { ANY, isXml } from "../types.js";
import { checkAssignable } from "./assignability.js";
import { checkAssignment, checkUpdate } from "./assignments.js";
import { checkCall, checkNew } from "./calls.js";
import { checkFunctionExpression } from "./functions.js";
import { checkIdentifier, checkTypeApplication } from "./names.js";
import { checkBinary, checkConditional, checkUnary } from "./operators.js";
import { checkIndex, checkMember, checkSelector } from "./properties.js";

export function checkExpression(node: tree.Expression, scope: Scope, usage: Usage = "read"): Type {
  clearConstant(node);
  return (node.type = typeOf(node, scope, usage));
}

/** Most nodes never have a constant, and are quicker without the property. */
export function clearConstant(node: tree.Expression): void {
  if (node.constant) node.constant = undefined;
}

/** Sets the node's value, and gives the narrowest type that has it. */
export function withConstant(node: tree.Expression, value: Constant, scope: Scope): Type {
  node.constant = { value };
  return typeOfConstant(value, scope.types);
}

function typeOf(node: tree.Expression, scope: Scope, usage: Usage): Type {
  const { types } = scope;
  switch (node.kind) {
    case "Identifier":
      return checkIdentifier(node, scope, usage);
    case "Member":
      return checkMember(node, scope, usage);
    case "NumberLiteral":
    case "StringLiteral":
    case "KeywordLiteral":
    case "ConfigConstant":
      return withConstant(node, node.value, scope);
    case "Call":
      return checkCall(node, scope);
    case "Binary":
      return checkBinary(node, scope);
    case "Assignment":
      return checkAssignment(node, scope);
    case "Index":
      return checkIndex(node, scope);
    case "New":
      return checkNew(node, scope);
    case "Unary":
      return checkUnary(node, scope);
    case "Update":
      return checkUpdate(node, scope);
    case "Conditional":
      return checkConditional(node, scope);
    case "Parenthesized":
      checkExpression(node.expression, scope, usage);
      if (node.expression.constant) node.constant = node.expression.constant;
      return node.expression.type;
    case "This":
      if (scope.strict && scope.frame.node?.definition.home === "static") scope.unit.report(misplacedThis(), node);
      return scope.thisType ?? ANY;
    case "Super":
      if (!scope.thisType) scope.unit.report(misplacedSuper(false), node);
      return scope.thisType?.base ?? ANY;
    case "Selector":
      return checkSelector(node, scope, usage);
    case "TypeApplication":
      return checkTypeApplication(node, scope);
    case "FunctionExpression":
      checkFunctionExpression(node, scope);
      return types.Function;
    case "RegExpLiteral":
      return types.RegExp;
    case "ArrayLiteral":
      for (const element of node.elements) if (element) checkExpression(element, scope);
      return types.Array;
    case "ObjectLiteral":
      for (const field of node.fields) {
        if (field.computedKey) checkExpression(field.computedKey, scope);
        checkExpression(field.value, scope);
      }
      return types.Object;
    case "VectorLiteral": {
      const element = resolveType(node.element, scope);
      checkExpression(node.items, scope);
      for (const item of node.items.elements) if (item) checkAssignable(item, element, scope);
      return scope.unit.analysis.library.vectorOf(element);
    }
    case "XmlLiteral":
      for (const hole of node.holes) checkExpression(hole.expression, scope);
      return node.isList ? types.XMLList : types.XML;
    case "Filter": {
      const type = checkExpression(node.object, scope);
      checkExpression(node.test, scope.dynamicChild(node));
      return isXml(type) ? types.XMLList : ANY;
    }
    case "Sequence":
      for (const each of node.expressions) checkExpression(each, scope);
      return node.expressions.at(-1)?.type ?? ANY;
    case "Invalid":
      return ANY;
  }
}
