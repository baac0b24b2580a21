/** `is` and `as`, with JavaScript's own operators where they agree and TypeScript won't narrow the variable wrongly. */
import { factsOf } from "../../plan/facts.js";
import { definitionOf } from "../../plan/syntaxQueries.js";
import { testBefore } from "../../plan/testedTypes.js";
import { instanceMembers, isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import type { ClassDefinition, Type } from "../../semantics/model.js";
import { isNumeric, isSubtype } from "../../semantics/types.js";
import type { Expression } from "../../syntax/tree.js";
import { argument, js, Level, operand, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { quoted } from "../text/Code.js";

const TYPEOF_NAMES: Partial<Record<Type["tag"], string>> = { String: "string", Number: "number", Boolean: "boolean" };

/** TypeScript would refuse an unknown property on a variable that a test has narrowed. */
export function isProbed(node: Expression | undefined, { module }: Scope): boolean {
  const variable = node && definitionOf(node);
  return variable !== undefined && factsOf(module.unit).probedVariables.has(variable);
}

/** `value is Type` */
export function printTypeTest(value: Js, source: Expression | undefined, type: ClassDefinition, scope: Scope): Js {
  const { module } = scope;
  const typeofName = TYPEOF_NAMES[type.tag];
  if (typeofName && isUntyped(value.type) && !isProbed(source, scope)) {
    return js(["typeof ", operand(value, Level.Unary), ` === ${quoted(typeofName)}`], Level.Equality);
  }
  if (testsByInstanceof(value.type, source, type, scope))
    return js([operand(value, Level.Relational), " instanceof ", module.classValue(type)], Level.Relational);
  return module.callHelper("isType", [argument(value), module.classValue(type)]);
}

function testsByInstanceof(from: Type, source: Expression | undefined, type: ClassDefinition, scope: Scope): boolean {
  const isNative = (type.tag === "other" || type.tag === "ByteArray" || type.tag === "Dictionary") && !type.missing;
  if (!isNative || source?.kind === "This") return false;
  if (isUntyped(from)) return !isProbed(source, scope);
  // To TypeScript, a class that adds nothing to its base is its base, which would leave `never` for the other branch.
  const isDistinct =
    type.runtime !== undefined || instanceMembers(type).some((member) => !("overrides" in member && member.overrides));
  const isVariable = source !== undefined && definitionOf(source) !== undefined;
  return !isPrimitive(from) && from.kind === "class" && !isSubtype(from, type) && (isDistinct || !isVariable);
}

/** Whether an `instanceof` has shown, to TypeScript too, that the variable is of that type. */
export function isVouchedFor(node: Expression, type: ClassDefinition, scope: Scope): boolean {
  const test = testBefore(node, type, scope.root);
  return test !== undefined && testsByInstanceof(node.type, test.left, type, scope);
}

/** `local as Type` or `list[index] as Type` as a conditional, where that reads well. Undefined for anything else. */
export function printLocalAs(
  node: Expression,
  print: (local: Expression, scope: Scope) => Js,
  scope: Scope,
): Js | undefined {
  if (node.kind !== "Binary" || node.operator !== "as") return undefined;
  const { left } = node;
  const type = definitionOf(node.right);
  if (!isLocal(left) && !(isElement(left) && !scope.isExact)) return undefined;
  if (type?.kind !== "class" || isVouchedFor(left, type, scope) || !testsByInstanceof(left.type, left, type, scope))
    return undefined;
  const test = printTypeTest(print(left, scope), left, type, scope);
  return js([test.code, " ? ", print(left, scope).code, " : null"], Level.Conditional, type);
}

function isLocal(node: Expression): boolean {
  return node.kind === "Identifier" && node.definition?.home === "local" && !node.dynamicScopes;
}

/** An element of an Array, in few words and with nothing to run. */
function isElement(node: Expression): boolean {
  if (node.kind !== "Index" || node.object.type.tag !== "Array" || !isNumeric(node.index.type)) return false;
  const { object, index } = node;
  const isVariable = object.kind === "Identifier" && object.definition?.kind === "variable" && !object.dynamicScopes;
  return isVariable && isLocal(index);
}
