/** What differs for a Vector that the plan has made a plain Array. */
import { factsOf } from "../../plan/facts.js";
import { empties } from "../../plan/ListUses.js";
import { holdsPlainVector, isPlainVector } from "../../plan/plainVectors.js";
import { defaultValue } from "../../plan/typeQueries.js";
import type { ClassDefinition, Type, VariableDefinition } from "../../semantics/model.js";
import { isNumeric } from "../../semantics/types.js";
import type { Assignment, Call, Expression, Member, New } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { argument, constant, js, Level, operand, type Js } from "../js.js";
import type { Module } from "../module/Module.js";
import type { Scope } from "../Scope.js";
import type { Code } from "../text/Code.js";
import { printAs } from "./coerce.js";
import { printExpression } from "./expression.js";

export function isPlain(vector: Expression, { module }: Scope): boolean {
  if (vector.type?.tag !== "Vector") return false;
  return module.isPlainVector(vector.type) || isPlainVector(vector, module.unit, module.plan.checks);
}

export function elementOf(vector: Type): Type {
  return (vector as ClassDefinition).element!;
}

/** `: Type` for a variable. */
export function annotationOf(variable: VariableDefinition, module: Module): string {
  const isArray = module.isTypeScript && holdsPlainVector(variable, module.unit, module.plan.checks);
  return isArray ? `${module.annotation(elementOf(variable.type))}[]` : module.annotation(variable.type);
}

/** `new Vector.<T>(length)` */
export function printPlainVector(node: New, scope: Scope): Js {
  const { module } = scope;
  const [length] = node.args;
  if (!length || length.constant?.value === 0) return js("[]", Level.Primary, node.type);
  const element = elementOf(node.type);
  const made = module.isTypeScript ? `new Array<${module.typeText(element)}>` : "new Array";
  const count = argument(printAs(length, module.types.uint, scope));
  return js([made, "(", count, ").fill(", blankOf(node.type), ")"], Level.Primary, node.type);
}

/** `vector.length = length`, where that may add elements. Undefined for any other assignment. */
export function printResize(node: Assignment, scope: Scope): Js | undefined {
  const target = withoutParentheses(node.target);
  if (target.kind !== "Member" || node.operator || empties(node) || !isPlain(target.object, scope)) return undefined;
  const args = [printExpression(target.object, scope), printExpression(node.value, scope)].map(argument);
  return scope.module.callHelper("resize", [...args, blankOf(target.object.type)], node.type);
}

function blankOf(vector: Type): Code {
  const element = elementOf(vector);
  return constant(isNumeric(element) ? 0 : defaultValue(element)).code;
}

/** `native` prints the call as it stands. */
export function printPlainVectorCall(node: Call, callee: Member, args: Code, native: () => Js, scope: Scope): Js {
  const { module } = scope;
  const name = callee.name.text;
  const helper = module.types.Array.instanceMembers.get(name)?.[0].runtime?.helper;
  if (helper && name !== "join")
    return module.callHelper(helper, [argument(printExpression(callee.object, scope)), args], node.type);
  // An empty Vector of numbers gives 0.
  const takesNumber = (name === "pop" || name === "shift") && isNumeric(node.type);
  if (!takesNumber || factsOf(module.unit).lists.isStatement(node)) return native();
  return js([operand(native()), " ?? 0"], Level.Nullish, node.type);
}
