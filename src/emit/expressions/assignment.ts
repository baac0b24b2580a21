import { definitionOf, isRepeatable } from "../../plan/syntaxQueries.js";
import { isInteger, isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import { operationType } from "../../semantics/check/operators.js";
import type { Type } from "../../semantics/model.js";
import { isNumeric } from "../../semantics/types.js";
import type { ArithmeticOperator, Assignment, Expression, Update } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { argument, js, Level, operand, typed, type Js } from "../js.js";
import { temporary, type Scope } from "../Scope.js";
import { rewrite, span } from "../text/Code.js";
import { addsAlike, asText, concatenates, knowingText, printArithmetic, printOperand } from "./binary.js";
import { asNumber, coerce, fits, printAs } from "./coerce.js";
import { printExpression } from "./expression.js";
import { infix } from "./infix.js";
import { isReference, NativePlace, placeOf, type Place } from "./place.js";
import { isPlain, printResize } from "./plainVectors.js";

function targetOf(expression: Expression, scope: Scope, stored: Type, isReadToo: boolean): Place | undefined {
  const node = withoutParentheses(expression);
  if (node.kind === "Member" && isPlain(node.object, scope)) {
    // Its `length`, which is JavaScript's own.
    return new NativePlace(scope.module.types.uint, () => printExpression(node, scope).code);
  }
  return isReference(node) ? placeOf(node, scope, { stored, isReadToo }) : undefined;
}

/** `wanted` is the type that the assignment's own value is used as; absent when it isn't used. */
export function printAssignment(node: Assignment, scope: Scope, wanted: Type | undefined): Js {
  const resize = printResize(node, scope);
  if (resize) return resize;
  const { operator } = node;
  const isLogical = operator === "&&" || operator === "||";
  const isUndefined = node.value.constant !== undefined && node.value.constant.value === undefined;
  const place = targetOf(
    node.target,
    scope,
    isUndefined ? scope.module.types.void : node.type,
    operator !== undefined && !isLogical,
  );
  if (!place) return printExpression(node.value, scope);
  const between = span(node.target.end, node.value.start);
  if (!operator) {
    if (!valueShows(node.type, place.type, wanted)) return place.write(printAs(node.value, place.type, scope), between);
    return storeKeepingValue(place, printExpression(node.value, scope), scope);
  }
  if (operator === "&&" || operator === "||") {
    const value = printAs(node.value, place.type, scope);
    // mxmlc rewrites `a.b ||= c` as `a.b = a.b || c`, which evaluates `a` twice.
    const target = isRepeatable(node.target) ? place.target?.() : undefined;
    if (target) return js([target, between, argument(value)], Level.Assignment, place.type);
    return place.write(infix(operator, place.read(), ` ${operator} `, value, place.type));
  }
  const current = node.target.type;
  let value = printOperand(node.value, scope);
  const isText = operator === "+" && concatenates(knowingText(js("", Level.Primary, current), node.target), value);
  if (operator !== "+") value = asNumber(value, scope);
  else if (isText) value = asText(value, scope);
  if (
    operatesAlike(operator, current, value.type, scope) &&
    fits(isText ? scope.module.types.String : resultOf(operator, current, value, scope), place.type)
  ) {
    const target = place.target?.();
    if (target) return js([target, between, argument(value)], Level.Assignment, node.type);
  }
  const result = printArithmetic(
    operator,
    knowingText(typed(place.read(), current), node.target),
    ` ${operator} `,
    value,
    scope,
  );
  if (valueShows(result.type, place.type, wanted)) return storeKeepingValue(place, result, scope);
  return place.write(coerce(result, place.type, scope));
}

function operatesAlike(operator: ArithmeticOperator, left: Type, right: Type, scope: Scope): boolean {
  if (operator !== "+") return isNumeric(left) || (isUntyped(left) && !scope.isExact);
  // `text += piece` on an untyped variable that already holds text.
  return addsAlike(left, right, scope) || (isUntyped(left) && right.tag === "String" && !scope.isExact);
}

function resultOf(operator: ArithmeticOperator, left: Type, right: Js, { module: { types } }: Scope): Type {
  if (operator !== "+") return operationType(operator, left, right.type, types);

  return isNumeric(left) && isNumeric(right.type) ? types.Number : types.Object;
}

/** An assignment's value is the one before the slot's coercion. This tells whether anyone could notice. */
function valueShows(value: Type, slot: Type, wanted: Type | undefined): boolean {
  return wanted !== undefined && wanted !== slot && isPrimitive(slot) && !fits(value, slot);
}

function storeKeepingValue(place: Place, value: Js, scope: Scope): Js {
  const kept = temporary(scope);
  const stored = coerce(js([kept, " = ", argument(value)], Level.Assignment, value.type), place.type, scope);
  return js([argument(place.write(stored)), ", ", kept], Level.Sequence, value.type);
}

export function printUpdate(node: Update, scope: Scope, isUsed: boolean, staysInRange = false): Js {
  const { types } = scope.module;
  const current = node.operand.type;
  const place = targetOf(node.operand, scope, types.Number, true);
  if (!place) return printExpression(node.operand, scope);
  const stepsAlike = isInteger(place.type)
    ? staysInRange || !mayWrap(node, place.type, scope)
    : place.type.tag === "Number" || (isUntyped(place.type) && !scope.isExact);
  const target = stepsAlike ? place.target?.() : undefined;
  if (target) return js(rewrite(node, [node.operand, target]), node.prefix ? Level.Unary : Level.Postfix, node.type);

  const [sign, opposite] = node.operator === "++" ? ["+", "-"] : ["-", "+"];
  const step = (from: Js, by: string): Js =>
    js([operand(from, Level.Additive), ` ${by} 1`], Level.Additive, types.Number);
  const store = (from: Js): Js => place.write(coerce(step(from, sign), place.type, scope));
  const value = typed(place.read(), current);
  // The engine specialises `+x` to the values that it has seen, but calls `Number`.
  const old =
    isUntyped(current) && !scope.isExact
      ? js(["+", operand(value, Level.Postfix)], Level.Unary, types.Number)
      : coerce(value, types.Number, scope);
  if (!isUsed) return store(old);
  if (node.prefix)
    return isNumeric(place.type) || isUntyped(place.type)
      ? store(old)
      : storeKeepingValue(place, step(old, sign), scope);
  if (isInteger(place.type)) return coerce(step(store(old), opposite), place.type, scope);
  const kept = temporary(scope);
  const stored = store(js([kept, " = ", argument(old)], Level.Assignment));
  return js([argument(stored), ", ", kept], Level.Sequence, types.Number);
}

function mayWrap(node: Update, type: Type, scope: Scope): boolean {
  if (scope.checks) return true;
  if (type.tag === "int") return false;
  const variable = definitionOf(node.operand);
  if (node.operator === "--" || !variable) return true;
  const units = [scope.module.unit, variable.unit];
  return units.some((unit) => unit && scope.module.plan.factsOf(unit).wrappingVariables.has(variable));
}
