/** What differs for a Vector that the plan has made a plain Array. */
import { factsOf } from "../../plan/facts.js";
import { holdsPlainVector, isPlainVector } from "../../plan/plainVectors.js";
import type { ClassDefinition, Type, VariableDefinition } from "../../semantics/model.js";
import { isNumeric } from "../../semantics/types.js";
import type { Call, Expression, Member } from "../../syntax/tree.js";
import { argument, js, Level, operand, type Js } from "../js.js";
import type { Module } from "../module/Module.js";
import type { Scope } from "../Scope.js";
import type { Code } from "../text/Code.js";
import { printExpression } from "./expression.js";

export function isPlain(vector: Expression, { module }: Scope): boolean {
  return vector.type?.tag === "Vector" && isPlainVector(vector, module.unit, module.plan.checks);
}

export function elementOf(vector: Type): Type {
  return (vector as ClassDefinition).element!;
}

/** `: Type` for a variable. */
export function annotationOf(variable: VariableDefinition, module: Module): string {
  const isArray = module.isTypeScript && holdsPlainVector(variable, module.unit, module.plan.checks);
  return isArray ? `${module.annotation(elementOf(variable.type))}[]` : module.annotation(variable.type);
}

/** `native` prints the call as it stands. */
export function printPlainVectorCall(node: Call, callee: Member, args: Code, native: () => Js, scope: Scope): Js {
  const { module } = scope;
  const name = callee.name.text;
  if (name === "sort") return module.callHelper("sortArray", [argument(printExpression(callee.object, scope)), args]);
  // An empty Vector of numbers gives 0.
  const takesNumber = (name === "pop" || name === "shift") && isNumeric(node.type);
  if (!takesNumber || factsOf(module.unit).lists.isStatement(node)) return native();
  return js([operand(native()), " ?? 0"], Level.Nullish, node.type);
}
