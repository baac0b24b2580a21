import { isMadeDense } from "../../plan/denseArrays.js";
import { stepStaysInRange } from "../../plan/ranges.js";
import { definitionOf } from "../../plan/syntaxQueries.js";
import { isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import type { Type } from "../../semantics/model.js";
import { ANY, isXml } from "../../semantics/types.js";
import type { Expression, For, ForIn } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { printUpdate } from "../expressions/assignment.js";
import { coerce, fits } from "../expressions/coerce.js";
import { printEffect, printExpression, printTest } from "../expressions/expression.js";
import { definitionPlace } from "../expressions/namePlaces.js";
import { placeOf, type Place, type Reference } from "../expressions/place.js";
import { argument, js, Level, operand } from "../js.js";
import type { Scope } from "../Scope.js";
import { rewriteAll, span, type Code, type Edit } from "../text/Code.js";
import { printBlockStartingWith, printNested } from "./statement.js";
import { initialisation, printLoopVariables } from "./variables.js";

export function printFor(node: For, scope: Scope): Code {
  const { init, test, update, body } = node;
  const edits: Edit[] = [];
  if (init)
    edits.push([
      init,
      init.kind === "VariableDeclaration" ? printLoopVariables(init, scope) : printEffect(init, scope).code,
    ]);
  if (test) edits.push([test, printTest(test, scope).code]);
  if (update) {
    const step =
      update.kind === "Update" ? printUpdate(update, scope, false, stepStaysInRange(node)) : printEffect(update, scope);
    edits.push([update, step.code]);
  }
  edits.push([body, printNested(body, scope)]);
  return rewriteAll(node, edits);
}

interface Iteration {
  /** From the `of` or `in` on. */
  readonly source: Code;
  readonly item: Type;
}

function iterationOf(node: ForIn, slot: Type, scope: Scope): Iteration {
  const { module } = scope;
  const collection = printExpression(node.collection, scope);
  const { type } = collection;
  if (!node.each) {
    const isNative = slot.tag === "String" && !scope.isExact && module.plan.dynamic.isPlainObject(node.collection);
    if (isNative) return { source: [" in ", argument(collection)], item: slot };
    const isText = slot.tag === "String";
    const keys = module.callHelper(isText ? "namesOf" : "keysOf", [argument(collection)]);
    return { source: [" of ", keys.code], item: isText ? slot : module.types.Object };
  }
  if (type.kind === "class" && type.element && (type.element.tag !== "Boolean" || module.isPlainVector(type))) {
    return { source: [" of ", operand(collection, Level.Unary), " ?? []"], item: type.element };
  }
  // With no cast to make, the items only need their TypeScript type.
  const isTrusted = (!scope.checks && !isPrimitive(slot) && !isUntyped(slot)) || (isXml(type) && slot.tag === "XML");
  const item = isTrusted || slot.tag === "Object" ? slot : ANY;
  if (module.plan.arrays.isDense(node.collection, module.unit)) {
    const list = [
      operand(collection, Level.Unary),
      isTrusted && module.isTypeScript ? ` as ${module.typeText(slot)}[]` : "",
    ];
    return { source: [" of ", list, mayBeNull(node.collection, scope) ? " ?? []" : ""], item };
  }
  const mayBeArray = type.tag === "Array" || isUntyped(type);
  const helper = mayBeArray && !scope.checks && module.plan.arrays.lackNames() ? "elementsOf" : "valuesOf";
  const values = module.helper(helper) + (isTrusted && module.isTypeScript ? `<${module.typeText(slot)}>` : "");
  return { source: [" of ", values, "(", argument(collection), ")"], item };
}

function mayBeNull(list: Expression, { locals }: Scope): boolean {
  const variable = definitionOf(list);
  const declaration = variable?.kind === "variable" ? variable.nodes[0] : undefined;
  if (!variable || !declaration) return !isMadeDense(list);
  if (declaration.isRest && locals?.isUsed(variable)) return locals.isAssigned(variable);
  return (
    locals?.inPlace.get(declaration) !== "const" || !declaration.initializer || !isMadeDense(declaration.initializer)
  );
}

export function printForIn(node: ForIn, scope: Scope): Code {
  const { module } = scope;
  const { target } = node;
  const variable = target.kind === "VariableDeclaration" ? target.variables[0] : undefined;
  const keyword = variable && scope.locals?.inPlace.get(variable);
  const place: Place =
    target.kind === "VariableDeclaration"
      ? definitionPlace(variable!.definition, variable!.name, scope)
      : placeOf(withoutParentheses(target) as Reference, scope, { stored: ANY, isReadToo: false });
  const { source, item } = iterationOf(node, place.type, scope);
  const loop = (binding: Code, body: Code): Code => {
    const code = [
      span(node.start, node.start + "for".length),
      " (",
      binding,
      source,
      span(node.collection.end, node.body.start),
      body,
    ];
    return variable?.initializer ? ["{ ", initialisation(variable, scope), "; ", code, " }"] : code;
  };
  const direct = fits(item, place.type) ? place.target?.() : undefined;
  if (direct) return loop([keyword ? keyword + " " : "", direct], printNested(node.body, scope));
  const name = module.generatedName(node.each ? "item" : "key");
  const value = coerce(js(name, Level.Primary, item), place.type, scope);
  const first = keyword
    ? [keyword, " ", place.target!(), module.annotation(place.type), " = ", argument(value)]
    : place.write(value).code;
  return loop(`const ${name}`, printBlockStartingWith([[first, ";"]], node.body, scope));
}
