import { isNeverNullText } from "../../plan/text.js";
import { definitionOf, literalKey } from "../../plan/syntaxQueries.js";
import { descendsFrom, isUntyped } from "../../plan/typeQueries.js";
import { operationType } from "../../semantics/check/operators.js";
import type { Type } from "../../semantics/model.js";
import { isNumeric, isSubtype } from "../../semantics/types.js";
import type { ArithmeticOperator, Binary, Expression } from "../../syntax/tree.js";
import { argument, holding, js, Level, operand, typed, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { span, type Code } from "../text/Code.js";
import { asNumber, printsAlike } from "./coerce.js";
import { printEquality } from "./equality.js";
import { printExpression } from "./expression.js";
import { infix } from "./infix.js";
import { isProbed, isVouchedFor, printTypeTest } from "./typeTests.js";

export function printBinary(root: Binary, scope: Scope): Js {
  const chain = [root];
  let leftmost = root.left;
  for (; leftmost.kind === "Binary"; leftmost = leftmost.left) chain.push(leftmost);
  let value = printLeftmost(leftmost, chain.at(-1)!, scope);
  for (let node = chain.pop(); node; node = chain.pop()) {
    value = combine(node, value, scope);
    if (node.operator !== "+" || node.type.tag !== "String") value = typed(value, node.type);
  }
  return value;
}

/** What `typeof` gives in both languages for the same values. */
const SHARED_TYPE_NAMES = new Set(["string", "number", "boolean", "undefined"]);

function printLeftmost(node: Expression, { operator, right }: Binary, scope: Scope): Js {
  const isTypeTest =
    node.kind === "Unary" &&
    node.operator === "typeof" &&
    /^[=!]=/.test(operator) &&
    SHARED_TYPE_NAMES.has(literalKey(right) ?? "");
  if (!isTypeTest || scope.isExact || !isUntyped(node.operand.type) || isProbed(node.operand, scope))
    return printOperand(node, scope);
  return js(
    [span(node.start, node.operand.start), operand(printExpression(node.operand, scope), Level.Unary)],
    Level.Unary,
    node.type,
  );
}

/** An operand that knows whether it is text for certain. */
export function printOperand(node: Expression, scope: Scope): Js {
  return knowingText(printExpression(node, scope), node);
}

export function knowingText(value: Js, node: Expression): Js {
  return value.type.tag === "String" && !value.holds && isNeverNullText(node) ? holding(value, "text") : value;
}

function combine(node: Binary, left: Js, scope: Scope): Js {
  const { module } = scope;
  const { operator } = node;
  const named = definitionOf(node.right);
  const namedClass = named?.kind === "class" ? named : undefined;
  if (operator === "is" && namedClass) return printTypeTest(left, node.left, namedClass, scope);
  if (operator === "as" && namedClass && isSubtype(left.type, namedClass) && !isUntyped(namedClass)) return left;
  if (operator === "as" && namedClass && isVouchedFor(node.left, namedClass, scope)) return left;
  const right = printOperand(node.right, scope);
  const between = span(node.left.end, node.right.start);
  switch (operator) {
    case "is":
      return module.callHelper("isType", [argument(left), argument(right)]);
    case "as":
      return module.callHelper("asType", [argument(left), argument(right)]);
    case "instanceof":
      return module.callHelper("instanceOf", [argument(left), argument(right)]);
    case "in":
      return printIn(node, left, right, scope);
    case "&&":
    case "||":
      return infix(operator, left.type.tag === "void" ? module.asAny(left) : left, between, right);
    case "==":
    case "!=":
    case "===":
    case "!==":
      return printEquality(node, operator, left, right, scope);
    case "<":
    case ">":
    case "<=":
    case ">=":
      if (isNumeric(left.type) ? isNumeric(right.type) : left.type.tag === "String" && right.type.tag === "String") {
        return infix(operator, left, between, right);
      }
      return infix(operator, comparable(left, right, scope), between, comparable(right, left, scope));
    default:
      return printArithmetic(operator, left, between, right, scope);
  }
}

function comparable(value: Js, other: Js, scope: Scope): Js {
  const { type } = value;
  if (isNumeric(other.type)) return asNumber(value, scope);
  if (isUntyped(type) ? !scope.isExact : isNumeric(type) || (type.tag === "String" && isUntyped(other.type)))
    return value;
  return scope.module.callHelper("toPrimitive", [argument(value)]);
}

export function printArithmetic(operator: ArithmeticOperator, left: Js, between: Code, right: Js, scope: Scope): Js {
  const { types } = scope.module;
  if (operator === "+") return printAddition(left, between, right, scope);
  const type = operationType(operator, left.type, right.type, types);
  return infix(operator, asNumber(left, scope), between, asNumber(right, scope), type);
}

/** Whether JavaScript's `+` does what Flash's does with operands of these types. */
export function addsAlike(left: Type, right: Type, scope: Scope): boolean {
  if (left.tag === "String" || right.tag === "String") return joinsAlike(left, scope) && joinsAlike(right, scope);
  if (isNumeric(left) && isNumeric(right)) return true;
  const areLoose = [left, right].every((type) => isNumeric(type) || isUntyped(type));
  return areLoose && !scope.isExact && !(scope.module.plan.dynamic.usesXml && isUntyped(left) && isUntyped(right));
}

function joinsAlike(type: Type, scope: Scope): boolean {
  return type.tag === "String" || type.tag === "null" || printsAlike(type, scope);
}

/** An operand of a string concatenation. */
export function asText(value: Js, scope: Scope): Js {
  const { module } = scope;
  return joinsAlike(value.type, scope) || (value.holds === "primitive" && !scope.isExact)
    ? value
    : module.callHelper("stringOf", [argument(value)], module.types.String);
}

/** Whether the sum is text. A String that is null adds to a number as 0; two null Strings are let pass. */
export function concatenates(left: Js, right: Js): boolean {
  return left.holds === "text" || right.holds === "text" || (left.type.tag === "String" && right.type.tag === "String");
}

function printAddition(left: Js, between: Code, right: Js, scope: Scope): Js {
  const { module } = scope;
  const { types } = module;
  if (concatenates(left, right)) {
    const holds = left.holds === "text" || right.holds === "text" ? "text" : undefined;
    return holding(infix("+", asText(left, scope), between, asText(right, scope), types.String), holds);
  }
  const [first, second] = [left, right].map((side) => (side.holds === "primitive" ? types.String : side.type));
  const isNative = addsAlike(first, second, scope);
  const sum = isNative ? infix("+", left, between, right) : module.callHelper("add", [argument(left), argument(right)]);
  if (first.tag === "String" || second.tag === "String") return holding(typed(sum, types.Object), "primitive");
  return typed(sum, isNumeric(first) && isNumeric(second) ? types.Number : types.any);
}

function printIn(node: Binary, key: Js, object: Js, scope: Scope): Js {
  const { module } = scope;
  if (descendsFrom(object.type, "Dictionary") && !scope.isExact)
    return js([operand(object), ".has(", argument(key), ")"]);
  const isPlain = module.plan.dynamic.isPlainObject(node.right) && (isNumeric(key.type) || key.type.tag === "String");
  if (isPlain && !scope.isExact) return infix("in", key, span(node.left.end, node.right.start), object);
  const name = literalKey(node.left);
  const mayBeHidden = name === undefined ? scope.isExact : module.plan.hierarchy.hasHiddenMember(name);
  const publicKey = mayBeHidden ? module.callHelper("multiname", [argument(key), "null"]) : key;
  return module.callHelper("isIn", [argument(publicKey), argument(object)]);
}
