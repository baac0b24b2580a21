/** Properties that are looked up at run time: plain where nothing in the program gives them a meaning JavaScript lacks. */
import { definitionOf, literalKey } from "../../plan/syntaxQueries.js";
import { descendsFrom, isJavaScriptClass, isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import type { Resolution, Type } from "../../semantics/model.js";
import { ANY, findInstanceMember, isNumeric, isXml, qualifiedName } from "../../semantics/types.js";
import type { Expression, Index, Member, Selector } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { argument, call, js, Level, operand, type Js } from "../js.js";
import { instanceOf, type Scope } from "../Scope.js";
import { quoted, span, type Code } from "../text/Code.js";
import { printExpression } from "./expression.js";
import { definitionPlace } from "./namePlaces.js";
import { adapted, fixedOperand, NativePlace, operandOf, type Operand, type Place, type Store } from "./place.js";

const ACCESS_KEYWORDS = new Set(["public", "private", "protected", "internal"]);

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

function seesNamespaces(name: string | undefined, node: Resolution, { module: { plan } }: Scope): boolean {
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

/** The object, typed so that TypeScript allows any property on it. */
function loosely(value: Js, node: Expression, { module }: Scope): Code {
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

export function isSuper(object: Expression | undefined): boolean {
  return object?.kind === "Super" || (object?.kind === "Call" && object.callee.kind === "Super");
}

export function dynamicMemberPlace(node: Member, scope: Scope, store: Store | undefined): Place {
  const suffix = (): Code => [span(node.object.end, node.name.start), scope.module.spelled(node.name, node.name.text)];
  return namedPlace(node, node.object, node.name.text, suffix, scope, store);
}

function namedPlace(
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
function isOpen(type: Type): boolean {
  if (isUntyped(type)) return true;
  return type.kind === "class" && type.isDynamic && !descendsFrom(type, "Proxy") && type.tag !== "Vector";
}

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
  const mayBeSpecial = dynamic.usesByteArray || (dynamic.usesVector && store !== undefined) || scope.isGuarded;
  if (isNumber && (isXml(type) || (isOpen(type) && !(isUntyped(type) && mayBeSpecial)))) {
    return adapted(native(ANY, true), { remove: () => exact().remove() });
  }
  return exact();
}

export function selectorPlace(node: Selector, scope: Scope, store: Store | undefined): Place {
  const { module } = scope;
  const { object: objectNode, name } = node;
  if (
    objectNode &&
    name &&
    !node.qualifier &&
    !node.descendants &&
    (node.attribute || name.text === "*") &&
    isXml(objectNode.type)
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
