/** A named property that is looked up at run time: plain unless the program gives it a meaning that JavaScript lacks. */
import { definitionOf } from "../../plan/syntaxQueries.js";
import { descendsFrom, isJavaScriptClass, isUntyped } from "../../plan/typeQueries.js";
import type { Resolution, Type } from "../../semantics/model.js";
import { ANY, findInstanceMember, isXml } from "../../semantics/types.js";
import type { Expression, Member } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { call, js, operand, type Js } from "../js.js";
import { type Scope } from "../Scope.js";
import { quoted, span, type Code } from "../text/Code.js";
import { adapted, fixedOperand, NativePlace, operandOf, type Place, type Store } from "./place.js";
import { helperPlace, isSuper, seesNamespaces, superPlace, visibleKey } from "./helperPlaces.js";

/** The object, typed so that TypeScript allows any property on it. */
export function loosely(value: Js, node: Expression, { module }: Scope): Code {
  const { type } = value;
  const inner = withoutParentheses(node);
  const isDeclaredLoose =
    (isUntyped(type) || type.tag === "Class") &&
    !(inner.kind === "Call" && isJavaScriptClass(definitionOf(inner.callee)?.owner)) &&
    definitionOf(inner)?.kind !== "class" &&
    inner.kind !== "ObjectLiteral";
  const hasIndexSignature =
    isXml(type) || (type.kind === "class" && type.isDynamic && type.tag === "other" && !isJavaScriptClass(type));
  return operand(isDeclaredLoose || hasIndexSignature ? value : module.asAny(value));
}

export function dynamicMemberPlace(node: Member, scope: Scope, store: Store | undefined): Place {
  const suffix = (): Code => [span(node.object.end, node.name.start), scope.module.spelled(node.name, node.name.text)];
  return namedPlace(node, node.object, node.name.text, suffix, scope, store);
}

export function namedPlace(
  node: Resolution,
  objectNode: Expression,
  name: string,
  suffix: () => Code,
  scope: Scope,
  store: Store | undefined,
): Place {
  const { module } = scope;
  const { dynamic } = module.plan;
  const key = (): Js => visibleKey(js(quoted(name)), name, node, scope);
  if (isSuper(objectNode)) return superPlace(key(), scope, objectNode);
  const named = definitionOf(objectNode);
  // The class's stand-in throws by itself.
  if (named?.kind === "class" && named.missing) return new NativePlace(ANY, () => [module.nameOf(named), suffix()]);
  const object = operandOf(objectNode, scope, store?.isReadToo ?? false);
  const { type } = object.alone;
  const exact = (): Place => helperPlace(object, fixedOperand(key()), scope);
  if (seesNamespaces(name, node, scope)) return exact();
  const native = new NativePlace(ANY, (use) => [loosely(object[use], objectNode, scope), suffix()], true);
  const viaHelpers = {
    remove: () => exact().remove(),
    call: (...args: Parameters<NonNullable<Place["call"]>>) => exact().call!(...args),
  };
  if (isXml(type)) {
    const isMethod =
      [module.types.XML, module.types.XMLList].some((each) => findInstanceMember(each, name)) ||
      name in Object.prototype;
    return isMethod || scope.isExact ? exact() : adapted(native, viaHelpers);
  }
  if (scope.isExact) return exact();
  if (dynamic.isPlainObject(objectNode) && !(name in Object.prototype) && name !== "setPropertyIsEnumerable")
    return native;
  // JavaScript would find a base's statics on a class.
  if (scope.isGuarded || !isOpen(type) || type.tag === "Class") return exact();
  const isPlainStore =
    !store || (dynamic.writeIsPlain(name, store.stored) && (!store.isReadToo || dynamic.readIsPlain(name)));
  if (!isPlainStore) return exact();
  return adapted(native, {
    remove: viaHelpers.remove,
    // Whether a method is bound makes no difference to its truth.
    test: () => (dynamic.testIsPlain(name) ? native : exact()).read(),
    read: () => (dynamic.readIsPlain(name) ? native : exact()).read(),
    call: (args, callNode) =>
      dynamic.callIsPlain(name, callNode.args) ? call(native.target(), [args]) : viaHelpers.call(args, callNode),
  });
}

/** Whether a value of this type takes any property in the way that a JavaScript object does. */
export function isOpen(type: Type): boolean {
  if (isUntyped(type)) return true;
  return type.kind === "class" && type.isDynamic && !descendsFrom(type, "Proxy") && type.tag !== "Vector";
}
