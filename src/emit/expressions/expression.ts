import { isPrimitive } from "../../plan/typeQueries.js";
import type { Type } from "../../semantics/model.js";
import type { Conditional, Expression, Sequence, Unary } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { printFunctionExpression } from "../functions/closures.js";
import { settledTruth } from "../instrument/deadBranches.js";
import { printReplacedCall } from "../instrument/handlers.js";
import { argument, constant, js, Level, operand, typed, type Js } from "../js.js";
import { instanceOf, type Scope } from "../Scope.js";
import { rewrite, rewriteAll, span, type Code } from "../text/Code.js";
import { printAssignment, printUpdate } from "./assignment.js";
import { printBinary } from "./binary.js";
import { printCall } from "./call.js";
import { asNumber, printAs } from "./coerce.js";
import { printNew } from "./construct.js";
import { printArray, printNumber, printObject, printRegExp, printString, printVector } from "./literals.js";
import { readVariable } from "./namePlaces.js";
import { isReference, placeOf } from "./place.js";
import { printFilter, printXmlLiteral } from "./xml.js";

export function printExpression(node: Expression, scope: Scope): Js {
  switch (node.kind) {
    case "Identifier":
      return readVariable(node, scope) ?? typed(placeOf(node, scope).read(), node.type);
    case "Member":
    case "Index":
    case "Selector":
      return typed(placeOf(node, scope).read(), node.type);
    case "NumberLiteral":
      return printNumber(node, scope);
    case "StringLiteral":
      return printString(node, scope);
    case "KeywordLiteral":
      return js(node, Level.Primary, node.type);
    case "Call":
      return printReplacedCall(node, scope) ?? printCall(node, scope);
    case "Binary":
      return printBinary(node, scope);
    case "Assignment":
      return printAssignment(node, scope, scope.module.types.any);
    case "Update":
      return printUpdate(node, scope, true);
    case "Unary":
      return printUnary(node, scope);
    case "Parenthesized": {
      const inner = printExpression(node.expression, scope);
      // `(a as B).c` needs no parentheses once it is a call.
      const isRedundant = inner.level === Level.Primary && node.expression.kind === "Binary";
      if (isRedundant) return inner;
      return js(rewrite(node, [node.expression, inner.code]), Level.Primary, inner.type, inner.holds);
    }
    case "This":
      return js(printThis(node, scope), Level.Primary, node.type);
    case "Super":
      return js(instanceOf(scope), Level.Primary, node.type);
    case "New":
      return printNew(node, scope);
    case "Conditional":
      return printConditional(node, scope, undefined);
    case "ArrayLiteral":
      return printArray(node, scope, scope.module.types.any);
    case "ObjectLiteral":
      return printObject(node, scope);
    case "VectorLiteral":
      return printVector(node, scope);
    case "RegExpLiteral":
      return printRegExp(node, scope);
    case "XmlLiteral":
      return printXmlLiteral(node, scope);
    case "Filter":
      return printFilter(node, scope);
    case "FunctionExpression":
      return printFunctionExpression(node, scope);
    case "TypeApplication":
      if (node.elementValue)
        return scope.module.callHelper("vectorType", [printExpression(node.elementValue, scope).code]);
      return js(
        node.definition?.kind === "class" ? scope.module.classValue(node.definition) : "null",
        Level.Primary,
        node.type,
      );
    case "Sequence":
      return printSequence(node, scope, true);
    case "ConfigConstant":
      return typed(constant(node.value), node.type);
    case "Invalid":
      return js("undefined");
  }
}

/** Prints an expression whose value nobody uses. */
export function printEffect(node: Expression, scope: Scope): Js {
  if (node.kind === "Assignment") return printAssignment(node, scope, undefined);
  if (node.kind === "Update") return printUpdate(node, scope, false);
  return node.kind === "Sequence" ? printSequence(node, scope, false) : printExpression(node, scope);
}

/** Prints an expression of which only the truth is used. */
export function printTest(node: Expression, scope: Scope): Js {
  if (node.kind === "Member" && !node.definition) {
    const place = placeOf(node, scope);
    return typed(place.test?.() ?? place.read(), node.type);
  }
  const value = printExpression(node, scope);
  return value.type.tag === "void" ? scope.module.asAny(value) : value;
}

function printThis(node: Expression, { thisIs, owner, module }: Scope): Code {
  if (thisIs === "instance") return node;
  if (thisIs === "class") return module.nameOf(owner!);
  return thisIs === "global" ? module.globalObject() : ["(", node, ` ?? ${module.globalObject()})`];
}

/** With `type`, each branch is coerced by itself, since often only one needs it. */
export function printConditional(node: Conditional, scope: Scope, type: Type | undefined): Js {
  const truth = settledTruth(node.test);
  if (truth !== undefined) return printAs(truth ? node.whenTrue : node.whenFalse, type ?? node.type, scope);
  const branch = (each: Expression): Code => argument(type ? printAs(each, type, scope) : printExpression(each, scope));
  const code = rewrite(
    node,
    [node.test, operand(printTest(node.test, scope), Level.Nullish)],
    [node.whenTrue, branch(node.whenTrue)],
    [node.whenFalse, branch(node.whenFalse)],
  );
  return js(code, Level.Conditional, type ?? node.type);
}

function printSequence(node: Sequence, scope: Scope, isUsed: boolean): Js {
  const last = node.expressions.at(-1);
  const items = node.expressions.map((each) => (isUsed && each === last ? printExpression : printEffect)(each, scope));
  const edits = items.map((item, index) => [node.expressions[index], argument(item)] as const);
  return js(rewriteAll(node, edits), Level.Sequence, items.at(-1)!.type);
}

function printUnary(node: Unary, scope: Scope): Js {
  const { module } = scope;
  const target = withoutParentheses(node.operand);
  if (node.operator === "delete") {
    if (isReference(target)) return typed(placeOf(target, scope).remove(), node.type);
    const result = target.kind === "Filter" ? module.callHelper("throwError", ["1119", '"XMLList"']).code : "true";
    return js([argument(printExpression(target, scope)), ", ", result], Level.Sequence, node.type);
  }
  let value: Js;
  if (node.operator === "typeof") {
    const place = isReference(target) ? placeOf(target, scope) : undefined;
    value = place ? typed(place.probe?.() ?? place.read(), target.type) : printExpression(target, scope);
    if (!isPrimitive(value.type)) return module.callHelper("typeOf", [argument(value)], node.type);
  } else if (node.operator === "!" || node.operator === "void") {
    value = printTest(node.operand, scope);
  } else {
    value = asNumber(printExpression(node.operand, scope), scope);
  }
  // `-` before a constant that became negative must not read as `--`.
  const level = node.operator === "-" && node.operand.kind === "ConfigConstant" ? Level.Primary : Level.Unary;
  return js([span(node.start, node.operand.start), operand(value, level)], Level.Unary, node.type);
}
