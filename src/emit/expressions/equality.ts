/** `==`, `!=`, `===` and `!==`: as they stand where JavaScript agrees and TypeScript allows it. */
import { isLiteral, isNarrowed } from "../../plan/narrowing.js";
import { definitionOf } from "../../plan/syntaxQueries.js";
import { isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import type { Type } from "../../semantics/model.js";
import { isNumeric, isSubtype, isXml } from "../../semantics/types.js";
import type { Binary, Expression } from "../../syntax/tree.js";
import { argument, js, Level, operand, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { span } from "../text/Code.js";
import { infix } from "./infix.js";

function comparesByValue(type: Type): boolean {
  return isXml(type) || type.tag === "QName" || type.tag === "Namespace";
}

/** JavaScript would turn an empty XMLList into "", and so find it equal to "" and to false. */
function mayMeetEmptyList({ left, right }: Binary): boolean {
  return [left, right].some(
    ({ type, constant }) => type.tag === "Boolean" || (type.tag === "String" && !constant?.value),
  );
}

export function printEquality(
  node: Binary,
  operator: "==" | "!=" | "===" | "!==",
  left: Js,
  right: Js,
  scope: Scope,
): Js {
  const { module } = scope;
  const isStrict = operator.length === 3;
  const isNegated = operator.startsWith("!");
  const sides = [left.type, right.type];
  const flag = node.right.kind === "KeywordLiteral" ? node.right.value : null;
  if (left.type.tag === "Boolean" && flag !== null) {
    return flag === isNegated ? js(["!", operand(left, Level.Unary)], Level.Unary) : left;
  }
  let needsHelper: boolean;
  if (sides.some((type) => type.tag === "null")) needsHelper = false;
  else if (isStrict)
    needsHelper = sides.every((type) => type.tag === "Namespace" || (scope.isExact && isUntyped(type)));
  else if (sides.some(comparesByValue)) needsHelper = true;
  else if (sides.every(isPrimitive)) needsHelper = scope.isExact && left.type !== right.type && !sides.every(isNumeric);
  else if (sides.every(isUntyped)) needsHelper = scope.isExact || module.plan.dynamic.usesXml;
  else if (sides.some(isUntyped))
    needsHelper = scope.isExact || (module.plan.dynamic.usesXml && mayMeetEmptyList(node));
  else needsHelper = sides.some(isPrimitive);
  if (needsHelper) {
    const equal = module.callHelper(isStrict ? "strictEquals" : "equals", [argument(left), argument(right)]);
    return isNegated ? js(["!", equal.code], Level.Unary) : equal;
  }
  const areRelated =
    sides.some(isUntyped) ||
    sides.every(isNumeric) ||
    sides.some((type) => type.tag === "null") ||
    isSubtype(left.type, right.type) ||
    isSubtype(right.type, left.type);
  const areLiterals = [node.left, node.right].every((side) => side.constant && !definitionOf(side));
  const isNaNTest = [node.left, node.right].some((side) => side.kind === "Identifier" && side.name === "NaN");
  const between = span(node.left.end, node.right.start);
  if (isLiteral(node.right) && areRelated && !areLiterals)
    return infix(operator, widened(left, node.left, scope), between, right);
  // TypeScript sees no overlap between `this` and a subclass.
  if (node.left.kind === "This" && left.type !== right.type && isSubtype(right.type, left.type))
    return infix(operator, module.asAny(left), between, right);
  if (node.right.kind === "This" && left.type !== right.type && isSubtype(left.type, right.type))
    return infix(operator, left, between, module.asAny(right));
  if (isNaNTest) return infix(operator, module.asAny(left), between, module.asAny(right));
  return infix(operator, areRelated && !areLiterals ? left : module.asAny(left), between, right);
}

/** A value that is compared with literals, with its declared type again where TypeScript has narrowed it. */
export function widened(value: Js, node: Expression, { module, root }: Scope): Js {
  if (!module.isTypeScript || !isPrimitive(value.type) || !isNarrowed(node, root)) return value;
  return js([operand(value, Level.Unary), " as ", module.typeText(value.type)], Level.Assignment, value.type);
}
