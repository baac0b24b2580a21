/** Members that the analyzer resolved. */
import { borrowedConstantsOf, loopConstantsOf } from "../../plan/loopConstants.js";
import { callsAlike, isUnusualCall, skipsHelper } from "../../plan/builtInCalls.js";
import { isInteger, isJavaScriptClass } from "../../plan/typeQueries.js";
import type { Definition } from "../../semantics/model.js";
import { ANY, dottedName, findHalf, isNumeric, writeType } from "../../semantics/types.js";
import type { Call, Member, Selector, Span } from "../../syntax/tree.js";
import { argument, call, js, operand, type Js } from "../js.js";
import { instanceOf, type Scope } from "../Scope.js";
import { quoted, span, type Code } from "../text/Code.js";
import { helperPlace, isSuper, superPlace } from "./helperPlaces.js";
import { definitionPlace, notProvidedPlace, throwing } from "./namePlaces.js";
import { adapted, fixedOperand, NativePlace, operandOf, type Operand, type Place, type Store } from "./place.js";

const ASSIGNED_METHOD = 1037;
const ILLEGAL_WRITE = 1074;
const ILLEGAL_READ = 1077;
/** The Math functions whose results can differ from JavaScript's. */
const UNEQUAL_MATH = new Set(["round", "pow", "min", "max"]);

export function memberPlace(
  node: Member | Selector,
  definition: Definition,
  scope: Scope,
  store: Store | undefined,
): Place {
  const { object } = node;
  const name = node.name ?? node;
  if (!object || definition.home !== "instance") return definitionPlace(definition, name, scope, store);
  const dot = node.kind === "Member" ? span(object.end, name.start) : ".";
  if (object.kind === "Super") return inheritedPlace(dot, name, definition, scope, store);
  if (isSuper(object)) return superPlace(js(quoted(scope.module.plan.keys.of(definition))), scope, object);
  const isUsedTwice = store ? store.isReadToo : definition.kind === "function";
  return instancePlace(operandOf(object, scope, isUsedTwice), dot, name, definition, scope, store);
}

function inheritedPlace(dot: Code, name: Span, definition: Definition, scope: Scope, store: Store | undefined): Place {
  const { module } = scope;
  const self = fixedOperand(js(instanceOf(scope)));
  if (definition.kind === "variable" || definition.missing)
    return instancePlace(self, dot, name, definition, scope, store);
  const key = module.plan.keys.of(definition);
  if (
    scope.thisIs === "receiver" ||
    (isJavaScriptClass(definition.owner) && (definition.runtime?.helper || scope.isExact))
  ) {
    return superPlace(js(quoted(key)), scope);
  }
  const place = instancePlace(fixedOperand(js("super")), dot, name, definition, scope, store);
  if (definition.kind !== "function") return place;
  return adapted(place, { read: () => module.callHelper("bound", ["this", `super.${key}`]) });
}

export function instancePlace(
  object: Operand,
  dot: Code,
  name: Span,
  definition: Definition,
  scope: Scope,
  store: Store | undefined,
): Place {
  const { module } = scope;
  if (definition.missing) return notProvidedPlace(definition, scope);
  const key = module.spelled(name, module.plan.keys.of(definition));
  const path = (use: keyof Operand): Code => [operand(object[use]), dot, key];
  const place = declaredPlace(path, definition, scope, store);
  if (isJavaScriptClass(definition.owner)) return builtInPlace(object, place, definition, scope);
  if (definition.kind === "function") {
    return adapted(place, {
      read: () => module.callHelper("bound", [argument(object.first), path("again")]),
      bind: () => call([path("first"), ".bind"], [argument(object.again)]),
      call: (args) => call(path("alone"), [args]),
    });
  }
  if (store && definition.name === "length" && definition.owner?.tag === "Vector") {
    return adapted(place, {
      write: (value) => call([operand(object.first), ".setLength"], [argument(value)], value.type),
    });
  }
  return place;
}

export function staticPlace(name: Span, definition: Definition, scope: Scope, store: Store | undefined): Place {
  const { module } = scope;
  if (definition.missing) return notProvidedPlace(definition, scope);
  const owner = definition.owner!;
  const key = module.spelled(name, module.plan.keys.of(definition));
  if (!store && owner === scope.owner && loopConstantsOf(owner).has(definition)) {
    return new NativePlace(ANY, () => module.spelled(name, module.constantName(definition)));
  }
  const isBorrowed = !store && scope.owner && owner.unit && borrowedConstantsOf(module.unit).has(definition);
  if (isBorrowed && module.plan.statics.isReadyAtLoad(definition, module.unit)) {
    return new NativePlace(ANY, () => module.spelled(name, module.borrowedName(definition)));
  }
  // TypeScript refuses a field that reads a static declared below it, although the static is set first.
  const isBelow =
    module.isTypeScript &&
    !scope.locals &&
    scope.thisIs === "instance" &&
    owner === scope.owner &&
    definition.kind === "variable" &&
    definition.nodes[0].start > name.start;
  const selector = isBelow ? `[${quoted(module.plan.keys.of(definition))}]` : [".", key];
  const place = declaredPlace(() => [module.classValue(owner), selector], definition, scope, store);
  if (!isJavaScriptClass(owner)) return place;
  const helper = definition.runtime?.helper;
  const plain = helper ? adapted(place, { read: () => js(module.helper(helper)) }) : place;
  if (!scope.isExact && owner.tag === "Math" && definition.name === "pow") {
    return adapted(plain, {
      call: (args, node) => call(powersAlike(node) ? plain.read().code : module.helper("power"), [args]),
    });
  }
  if (!scope.isExact || definition.kind !== "function") return plain;
  const exact = helperPlace(fixedOperand(js(owner.name)), fixedOperand(js(quoted(definition.name))), scope);
  return adapted(exact, {
    call: (args, node) => {
      const isOrdinary =
        node.args.length === definition.signature.parameters.length && node.args.every((each) => isNumeric(each.type));
      const picksInteger = /^m(in|ax)$/.test(definition.name) && node.args.every((each) => isInteger(each.type));
      const isSame = owner.tag === "Math" && isOrdinary && (picksInteger || !UNEQUAL_MATH.has(definition.name));
      return isSame ? call(plain.read().code, [args]) : exact.call!(args, node);
    },
  });
}

/** Flash raises to a whole power by repeated squaring, which can round otherwise. */
function powersAlike({ args: [base, exponent] }: Call): boolean {
  const value = exponent?.constant?.value;
  return base?.constant?.value === 2 || (typeof value === "number" && (!Number.isInteger(value) || value === 2));
}

/** A member as its declaration allows it to be used. Without `--no-strict`, the analyzer has refused the rest. */
function declaredPlace(
  path: (use: keyof Operand) => Code,
  definition: Definition,
  scope: Scope,
  store: Store | undefined,
): Place {
  const holdsValue = definition.kind === "variable" || definition.kind === "accessor";
  const place = new NativePlace(holdsValue ? writeType(definition) : ANY, path);

  if (definition.kind === "accessor" && !findHalf(definition, "getter"))
    return adapted(place, { read: refusal(ILLEGAL_READ, definition, scope) });
  if (!store) return place;
  if (definition.kind === "function") return adapted(place, { write: refusal(ASSIGNED_METHOD, definition, scope) });
  const isWritable =
    definition.kind === "accessor"
      ? findHalf(definition, "setter")
      : definition.kind === "variable" &&
        (!definition.isConst || (!store.isReadToo && isInitialising(definition, scope)));
  return isWritable ? place : adapted(place, { write: refusal(ILLEGAL_WRITE, definition, scope) });
}

function refusal(id: number, { name, packageName, owner }: Definition, scope: Scope): () => Js {
  return () => throwing(scope, id, name, dottedName(packageName, owner!.name));
}

/** A class's own constructor may still set its constants. */
function isInitialising({ owner, home }: Definition, { root }: Scope): boolean {
  return home === "instance" && owner?.construct?.node === root;
}

/** A member of Array, String or another of JavaScript's own types. */
function builtInPlace(object: Operand, native: Place, definition: Definition, scope: Scope): Place {
  const { module } = scope;
  const helper = definition.runtime?.helper;
  const key = fixedOperand(js(quoted(definition.name)));
  if (definition.kind !== "function") {
    if (!helper) return adapted(native, { remove: () => helperPlace(object, key, scope).remove() });
    return adapted(helperPlace(object, key, scope), {
      read: () => module.callHelper(helper, [argument(object.again)]),
    });
  }
  const exact = helperPlace(fixedOperand(object.alone), key, scope);
  return adapted(exact, {
    call: (args, node) => {
      if (callsAlike(definition, node, module.unit, scope.isExact)) return call(native.target!(), [args]);
      if (scope.isExact || isUnusualCall(definition, node.args)) return exact.call!(args, node);
      if (!helper || skipsHelper(definition, node.args)) return call(native.target!(), [args]);
      return module.callHelper(helper, [argument(object.alone), args]);
    },
  });
}
