/** `object[key]`, by the type of the object. */
import { definitionOf, literalKey } from "../../plan/syntaxQueries.js";
import { descendsFrom, isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import type { Type } from "../../semantics/model.js";
import { ANY, isNumeric, isXml } from "../../semantics/types.js";
import type { Index } from "../../syntax/tree.js";
import { argument, call, operand, type Js } from "../js.js";
import { type Scope } from "../Scope.js";
import { span, type Code } from "../text/Code.js";
import { printExpression } from "./expression.js";
import { adapted, NativePlace, operandOf, type Operand, type Place, type Store } from "./place.js";
import { elementOf, isPlain } from "./plainVectors.js";
import { isOpen, loosely, namedPlace } from "./dynamicPlaces.js";
import { helperPlace, isSuper, superPlace, visibleKey } from "./helperPlaces.js";

export function indexPlace(node: Index, scope: Scope, store: Store | undefined): Place {
  const { module } = scope;
  const isUsedTwice = store?.isReadToo ?? false;
  const name = literalKey(node.index);
  const { type } = node.object;
  const brackets = (key: Code): Code => [span(node.object.end, node.index.start), key, span(node.index.end, node.end)];
  if (isSuper(node.object))
    return superPlace(visibleKey(printExpression(node.index, scope), name, node, scope), scope, node.object);
  const isCollection = descendsFrom(type, "Dictionary") || descendsFrom(type, "Array") || type.tag === "Vector";
  if (name !== undefined && !isCollection && !/^\d/.test(name)) {
    const isSelector = module.plan.dynamic.usesXml || !/^[@*]/.test(name);
    if (isSelector)
      return namedPlace(node, node.object, name, () => brackets(printExpression(node.index, scope).code), scope, store);
  }
  const object = operandOf(node.object, scope, isUsedTwice);
  const key = operandOf(node.index, scope, isUsedTwice);
  const isNumber = isNumeric(node.index.type);
  const exact = (): Place => {
    const visible = (use: keyof Operand): Js => (isNumber ? key[use] : visibleKey(key[use], name, node, scope));
    const lazyKey = {
      get first() {
        return visible("first");
      },
      get again() {
        return visible("again");
      },
      get alone() {
        return visible("alone");
      },
    };
    return helperPlace(object, lazyKey, scope);
  };
  const native = (slot: Type, isLoose: boolean): Place =>
    new NativePlace(
      slot,
      (use) => [isLoose ? loosely(object[use], node.object, scope) : operand(object[use]), brackets(key[use].code)],
      true,
    );
  const byMethods = (slot: Type): Place => ({
    type: slot,
    read: () => call([operand(object.again), ".get"], [argument(key.again)]),
    write: (value) => call([operand(object.first), ".set"], [argument(key.first), argument(value)], value.type),
    remove: () => exact().remove(),
  });

  if (descendsFrom(type, "Dictionary") && !scope.isExact) {
    return { ...byMethods(ANY), remove: () => call([operand(object.alone), ".delete"], [argument(key.alone)]) };
  }
  if (isPlain(node.object, scope)) return native(elementOf(type), false);
  if (isNumber && type.kind === "class" && type.element) {
    // An unwritten Boolean is stored as null, which `get` turns into false.
    return scope.checks || type.element.tag === "Boolean"
      ? byMethods(type.element)
      : adapted(native(type.element, false), { remove: () => exact().remove() });
  }
  if (isNumber && descendsFrom(type, "ByteArray")) return byMethods(ANY);
  if (descendsFrom(type, "Array")) {
    const isIndex = isNumber || (name === undefined && !scope.isExact);
    return isIndex && !(scope.isExact && module.plan.dynamic.usesPrototypes)
      ? native(ANY, node.index.type.tag === "String" || (!isNumber && !isUntyped(node.index.type)))
      : exact();
  }
  if (scope.isExact) return exact();
  const { dynamic } = module.plan;
  const isSimpleKey = (isPrimitive(node.index.type) && node.index.type.tag !== "Boolean") || isUntyped(node.index.type);
  if (isSimpleKey && dynamic.isPlainObject(node.object)) return native(ANY, true);
  const isBuiltInResult = node.object.kind === "Call" && definitionOf(node.object.callee)?.name === "splice";
  if (isNumber && isBuiltInResult) return native(ANY, false);
  const mayBeSpecial =
    scope.isGuarded || dynamic.usesByteArray || (isNumber && store !== undefined && module.plan.vectors.mayBeUntyped());
  if (isNumber && (isXml(type) || (isOpen(type) && !(isUntyped(type) && mayBeSpecial)))) {
    return adapted(native(ANY, true), { remove: () => exact().remove() });
  }
  return exact();
}
