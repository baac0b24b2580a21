import { fitsInteger } from "../../plan/ranges.js";
import { definitionOf } from "../../plan/syntaxQueries.js";
import { defaultValue, fitsPrimitive, isInteger, isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import type { Type } from "../../semantics/model.js";
import { isNumeric, isSubtype } from "../../semantics/types.js";
import type { Expression } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { argument, call, constant, js, Level, operand, typed, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { printAssignment } from "./assignment.js";
import { printConditional, printExpression } from "./expression.js";
import { printLocalAs } from "./typeTests.js";

/** Prints a value that is stored in, passed as or returned as `type`. */
export function printAs(node: Expression, type: Type, scope: Scope): Js {
  if (node.kind === "Assignment") return coerce(printAssignment(node, scope, type), type, scope);
  if (node.kind === "Conditional" && node.type.tag === "any") return printConditional(node, scope, type);
  const tested = node.type === type ? printLocalAs(node, printExpression, scope) : undefined;
  if (tested) return tested;
  const value = printExpression(node, scope);
  if (isInteger(type) && isNumeric(value.type) && fitsInteger(node, type)) return typed(value, type);
  if (node.constant && node.constant.value == null && isPrimitive(type) && !fitsPrimitive(value.type, type)) {
    return typed(constant(type.tag === "Number" ? Number(node.constant.value) : defaultValue(type)), type);
  }
  if (node.constant && node.constant.value === undefined && type.kind === "class") return typed(constant(null), type);
  if (isOfMissingClass(node)) return typed(value, type);
  const isDefined = value.type.tag === "any" && isNeverUndefined(withoutParentheses(node));
  return coerce(isDefined ? typed(value, scope.module.types.Object) : value, type, scope);
}

function isNeverUndefined(node: Expression): boolean {
  return node.kind === "New" || (node.kind === "Binary" && (node.operator === "+" || node.operator === "as"));
}

/** Such a member throws when it is reached, so there is no value to coerce. */
function isOfMissingClass(node: Expression): boolean {
  const member = node.kind === "Call" ? node.callee : node;
  return member.kind === "Member" && definitionOf(member.object)?.missing === true;
}

/** Whether the value goes into a slot of that type unchanged. */
export function fits(from: Type, to: Type): boolean {
  if (isPrimitive(to)) return fitsPrimitive(from, to);
  if (to.kind === "special") return true;
  if (isUntyped(to)) return from.tag !== "any" && from.tag !== "void";
  return isSubtype(from, to);
}

export function coerce(value: Js, type: Type, scope: Scope): Js {
  const from = value.type;
  if (fits(from, type)) return value;
  if (isPrimitive(type)) return toPrimitiveType(value, type, scope);
  const { module } = scope;
  if (scope.checks && !isUntyped(type) && module.canName(type) && !module.isPlainVector(type)) {
    return module.callHelper("cast", [argument(value), module.classValue(type)], type);
  }
  if (from.tag === "any") return js([operand(value, Level.Unary), " ?? null"], Level.Nullish, type);
  if (from.tag === "void") return js([argument(value), ", null"], Level.Sequence, type);
  return typed(isUntyped(from) ? value : module.asAny(value), type);
}

function toPrimitiveType(value: Js, type: Type, scope: Scope): Js {
  const { module } = scope;
  const from = value.type;
  // JavaScript converts as Flash does but for unusual text, which matters where text is known or may be probed.
  const isNative = isNumeric(from) || (isUntyped(from) && !scope.isExact);
  switch (type.tag) {
    case "int":
      if (!isNative) return module.callHelper("int", [argument(value)], type);
      return js([operand(value, Level.Unary), " | 0"], Level.BitOr, type);
    case "uint":
      if (!isNative) return module.callHelper("uint", [argument(value)], type);
      return js([operand(value, Level.Unary), " >>> 0"], Level.Shift, type);
    case "Number":
      if (isNative || from.tag === "Boolean") return call("Number", [argument(value)], type);
      return module.callHelper("toNumber", [argument(value)], type);
    case "Boolean":
      return js(["!!", operand(from.tag === "void" ? module.asAny(value) : value, Level.Unary)], Level.Unary, type);
    default:
      if (printsAlike(from, scope) || (value.holds === "primitive" && !scope.isExact))
        return call("String", [argument(value)], type);
      return module.callHelper("coerceString", [argument(value)], type);
  }
}

/** Whether JavaScript turns a value of this type into the text that Flash does. They differ on extreme Numbers. */
export function printsAlike(type: Type, scope: Scope): boolean {
  return isInteger(type) || type.tag === "Boolean" || (type.tag === "Number" && !scope.isExact);
}

/** An operand of arithmetic. */
export function asNumber(value: Js, scope: Scope): Js {
  return isUntyped(value.type) && !scope.isExact ? value : coerce(value, scope.module.types.Number, scope);
}
