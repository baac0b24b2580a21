/** Places that go through the runtime's property helpers, and the keys that those take. */
import type { Resolution } from "../../semantics/model.js";
import { ANY, isNumeric, qualifiedName } from "../../semantics/types.js";
import type { Expression } from "../../syntax/tree.js";
import { argument, js, type Js } from "../js.js";
import { instanceOf, type Scope } from "../Scope.js";
import { quoted, span, type Code } from "../text/Code.js";
import { printExpression } from "./expression.js";
import { definitionPlace } from "./namePlaces.js";
import { type Operand, type Place } from "./place.js";

/** The place through the runtime's property helpers, which do all that Flash does. */
export function helperPlace(object: Operand, key: Operand, { module }: Scope): Place {
  const both = (use: keyof Operand): Code[] => [argument(object[use]), argument(key[use])];
  return {
    type: ANY,
    read: () => module.callHelper("getProperty", both("again")),
    write: (value) => module.callHelper("setProperty", [...both("first"), argument(value)], value.type),
    remove: () => module.callHelper("deleteProperty", both("alone")),
    target: () => [module.callHelper("property", both("alone")).code, ".value"],
    call: (args) => module.callHelper("callProperty", [...both("alone"), args]),
  };
}

/** `object` is `super`, or `super(other)` for another instance. */
export function superPlace(key: Js, scope: Scope, object?: Expression): Place {
  const { module } = scope;
  const other = object?.kind === "Call" ? object.args[0] : undefined;
  const start = [
    module.nameOf(scope.owner!),
    other ? argument(printExpression(other, scope)) : instanceOf(scope),
    argument(key),
  ];
  return {
    type: ANY,
    read: () => module.callHelper("getSuper", start),
    write: (value) => module.callHelper("setSuper", [...start, argument(value)], value.type),
    remove: () => js("false"),
    call: (args) => module.callHelper("callSuper", [...start, args]),
  };
}

export function seesNamespaces(name: string | undefined, node: Resolution, { module: { plan } }: Scope): boolean {
  if (!node.openNamespaces?.some((each) => !each.missing)) return false;
  return plan.dynamic.usesXml || plan.dynamic.usesProxy || (name !== undefined && plan.dynamic.isRenamed(name));
}

/** The key, with what is visible from here, where that can decide which member it finds. */
export function visibleKey(key: Js, name: string | undefined, node: Resolution, scope: Scope): Js {
  const { module, owner } = scope;
  const { hierarchy, dynamic } = module.plan;
  const mayBeHidden =
    name === undefined
      ? scope.isExact && !isNumeric(key.type)
      : dynamic.isRenamed(name) || (scope.isGuarded && hierarchy.hasHiddenMember(name));
  if (!mayBeHidden && !seesNamespaces(name, node, scope)) return key;
  const namespaces = (node.openNamespaces ?? [])
    .filter((each) => !each.missing)
    .map((each) => argument(definitionPlace(each, span(0, 0), scope).read()));
  const viewpoint = owner ? qualifiedName(owner) : `${scope.packageName}::`;
  return module.callHelper("multiname", [argument(key), quoted(viewpoint), ...namespaces]);
}

export function isSuper(object: Expression | undefined): boolean {
  return object?.kind === "Super" || (object?.kind === "Call" && object.callee.kind === "Super");
}
