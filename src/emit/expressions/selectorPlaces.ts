/** `ns::name`, `@id`, `*` and `..name`. */
import { isXml } from "../../semantics/types.js";
import type { Expression, Selector } from "../../syntax/tree.js";
import { argument, js, Level, type Js } from "../js.js";
import { instanceOf, type Scope } from "../Scope.js";
import { quoted } from "../text/Code.js";
import { printExpression } from "./expression.js";
import { adapted, fixedOperand, operandOf, type Place, type Store } from "./place.js";
import { namedPlace } from "./dynamicPlaces.js";
import { helperPlace, isSuper, seesNamespaces, superPlace, visibleKey } from "./helperPlaces.js";

const ACCESS_KEYWORDS = new Set(["public", "private", "protected", "internal"]);

export function selectorPlace(node: Selector, scope: Scope, store: Store | undefined): Place {
  const { module } = scope;
  const { object: objectNode, name } = node;
  if (
    objectNode &&
    name &&
    !node.qualifier &&
    !node.descendants &&
    (node.attribute || name.text === "*") &&
    holdsXml(objectNode)
  ) {
    const text = (node.attribute ? "@" : "") + name.text;
    return namedPlace(node, objectNode, text, () => `[${quoted(text)}]`, scope, store);
  }
  if (isSuper(objectNode)) return superPlace(selectorKey(node, scope), scope);
  const object = objectNode && operandOf(objectNode, scope, store?.isReadToo ?? false);
  const key = selectorKey(node, scope);
  const place = helperPlace(object ?? fixedOperand(implicitHolder(key, scope)), fixedOperand(key), scope);
  if (!node.descendants) return place;
  const descendants = (): Js => module.callHelper("descendantsOf", [argument(object!.alone), argument(key)]);
  return adapted(place, {
    read: descendants,
    remove: () => js([descendants().code, ", true"], Level.Sequence),
  });
}

/** An item of an XMLList has no static type, but is XML or undefined. */
function holdsXml(node: Expression): boolean {
  return isXml(node.type) || (node.kind === "Index" && isXml(node.object.type));
}

function selectorKey(node: Selector, scope: Scope): Js {
  const { module } = scope;
  const { qualifier } = node;
  let key = node.key ? printExpression(node.key, scope) : js(quoted(node.name!.text));
  if (qualifier === "*") {
    key = module.callHelper("anyNamespace", [argument(key)]);
  } else if (qualifier?.kind === "Identifier" && ACCESS_KEYWORDS.has(qualifier.name)) {
    if (qualifier.name !== "public") key = visibleKey(key, node.name?.text, node, scope);
    else if (!node.attribute) key = module.callHelper("multiname", [argument(key), "null"]);
  } else if (qualifier) {
    key = module.callHelper("qualifiedKey", [argument(printExpression(qualifier, scope)), argument(key)]);
  } else if (!node.attribute && seesNamespaces(node.name?.text, node, scope)) {
    key = visibleKey(key, node.name?.text, node, scope);
  }
  return node.attribute ? module.callHelper("attributeName", [argument(key)]) : key;
}

/** The nearest object in scope that has the key, for `@id` or `ns::name` with nothing before it. */
function implicitHolder(key: Js, scope: Scope): Js {
  const { module, owner } = scope;
  const holders = [...scope.objectScopes.values()].reverse();
  if (scope.method) holders.push(instanceOf(scope));
  if (owner) holders.push(module.nameOf(owner));
  const isFilterItem = [...scope.objectScopes.keys()].at(-1)?.kind === "Filter";
  if (isFilterItem && !scope.isGuarded) return js(holders[0]);
  const list = js(["[", [...holders, module.globalObject()].join(", "), "]"], Level.Primary);
  return module.callHelper("holderOf", [argument(key), list.code]);
}
