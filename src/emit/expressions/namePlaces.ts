/** Bare names: locals, the members in scope, what packages and files define, and what `with` brings into scope. */
import { moduleNamesOf } from "../../plan/identifiers.js";
import { isPrimitive } from "../../plan/typeQueries.js";
import type { Definition } from "../../semantics/model.js";
import { ANY, dottedName, findInstanceMember, hasMissingSupertype, writeType } from "../../semantics/types.js";
import type { Filter, Identifier, Span, With } from "../../syntax/tree.js";
import { argument, call, js, Level, operand, type Js } from "../js.js";
import { instanceOf, type Scope } from "../Scope.js";
import { quoted } from "../text/Code.js";
import { coerce } from "./coerce.js";
import { helperPlace, visibleKey } from "./helperPlaces.js";
import { instancePlace, staticPlace } from "./memberPlaces.js";
import { adapted, constantPlace, fixedOperand, NativePlace, type Place, type Store } from "./place.js";

export function namePlace(node: Identifier, scope: Scope, store: Store | undefined): Place {
  const { definition, withScope, dynamicScopes } = node;
  let place: Place;
  if (!definition) place = unresolvedPlace(node, scope);
  else if (withScope)
    place = instancePlace(fixedOperand(js(scope.objectScopes.get(withScope)!)), ".", node, definition, scope, store);
  else place = definitionPlace(definition, node, scope, store);
  for (let index = (dynamicScopes?.length ?? 0) - 1; index >= 0; index--)
    place = scopedPlace(node, dynamicScopes![index], place, scope);
  return place;
}

/** Half of all expressions read a local or a field of the program's by its bare name, which needs no `Place`. */
export function readVariable(node: Identifier, scope: Scope): Js | undefined {
  const { definition } = node;
  if (definition?.kind !== "variable" || !definition.unit || node.withScope || node.dynamicScopes) return undefined;
  const { module } = scope;
  if (definition.home === "local")
    return js(module.spelled(node, module.localName(node.name)), Level.Primary, node.type);
  if (definition.home !== "instance") return undefined;
  return js([instanceOf(scope), ".", module.spelled(node, module.plan.keys.of(definition))], Level.Primary, node.type);
}

/** The place of a definition that is in scope by its own name. */
export function definitionPlace(definition: Definition, at: Span, scope: Scope, store?: Store): Place {
  const { module } = scope;
  switch (definition.home) {
    case "local": {
      const name = module.spelled(at, module.localName(definition.name));
      const place = new NativePlace(definition.kind === "variable" ? definition.type : ANY, () => name);
      if (!store || definition.kind !== "variable" || !definition.isConst) return place;
      // mxmlc compiles this write into the throw of a string.
      return adapted(place, {
        write: () => js(`(() => { throw ${quoted(`Illegal write to local const ${definition.name}`)}; })()`),
      });
    }
    case "instance":
      return instancePlace(fixedOperand(js(instanceOf(scope))), ".", at, definition, scope, store);
    case "static":
      return staticPlace(at, definition, scope, store);
    default:
      return globalPlace(definition, at, scope, store);
  }
}

export function notProvidedPlace(definition: Definition, { module }: Scope): Place {
  const flashName = dottedName(
    definition.packageName,
    [definition.owner?.name, definition.name].filter(Boolean).join("."),
  );
  return constantPlace(() => module.asAny(module.callHelper("throwNotProvided", [quoted(flashName)])));
}

export function throwing({ module }: Scope, id: number, ...args: string[]): Js {
  return module.asAny(module.callHelper("throwError", [String(id), ...args.map(quoted)]));
}

const ILLEGAL_WRITE = 1074;

function globalPlace(definition: Definition, at: Span, scope: Scope, store: Store | undefined): Place {
  const { module } = scope;
  if (definition.missing && definition.kind !== "class") return notProvidedPlace(definition, scope);
  const refuse = (): Js => throwing(scope, ILLEGAL_WRITE, definition.name, "global");
  if (definition.kind === "accessor") {
    const { getter, setter } = definition;
    return {
      type: writeType(definition),
      read: () => (getter ? call(module.nameOf(getter), []) : js("undefined")),
      write: (value) => (setter ? call(module.nameOf(setter), [argument(value)]) : refuse()),
      remove: () => js("false"),
    };
  }
  const type = definition.kind === "variable" ? definition.type : ANY;
  const place = new NativePlace(type, () => module.spelled(at, module.nameOf(definition)));
  const { unit } = definition;
  if (!store) return place;
  if (!unit || definition.kind === "class" || (definition.kind === "variable" && definition.isConst)) {
    return adapted(place, { write: refuse });
  }
  if (unit === module.unit) return place;
  if (definition.kind !== "variable") return adapted(place, { write: refuse });
  const setter = module.imports.use(unit, moduleNamesOf(unit).setterOf(definition), true);
  return adapted(place, { write: (value) => call(setter, [argument(value)], value.type) });
}

/** A name that nothing declares, which only `--no-strict` or a base class that we lack lets through. */
function unresolvedPlace(node: Identifier, scope: Scope): Place {
  const { module, owner } = scope;
  const key = fixedOperand(js(quoted(node.name)));
  if (owner && node.name === "prototype")
    return constantPlace(() => module.callHelper("prototypeOf", [module.nameOf(owner)]));
  if (owner && scope.method && hasMissingSupertype(owner))
    return helperPlace(fixedOperand(js(instanceOf(scope))), key, scope);
  const property = (): Place => helperPlace(fixedOperand(js(module.globalObject())), key, scope);
  return {
    type: ANY,
    read: () => module.callHelper("readGlobal", [module.globalObject(), quoted(node.name)]),
    write: (value) => property().write(value),
    remove: () => property().remove(),
    probe: () => property().read(),
  };
}

/** The name in the object of a `with` or a filter if that has it when the code runs, and else `outer`. */
function scopedPlace(node: Identifier, holder: With | Filter, outer: Place, scope: Scope): Place {
  const { module } = scope;
  const object = scope.objectScopes.get(holder)!;
  const key = visibleKey(js(quoted(node.name)), node.name, node, scope);
  const inner = helperPlace(fixedOperand(js(object)), fixedOperand(key), scope);
  const either = (found: Js, otherwise: Js): Js => {
    const test = module.callHelper("isIn", [key.code, object]);
    return js([test.code, " ? ", argument(found), " : ", argument(otherwise)], Level.Conditional);
  };
  const isXmlMethod = holder.kind === "Filter" && findInstanceMember(module.types.XML, node.name)?.kind === "function";
  return {
    // The analyzer has typed the name by `outer`, so the object's value is coerced likewise.
    type: ANY,
    read: () => either(isPrimitive(node.type) ? coerce(inner.read(), node.type, scope) : inner.read(), outer.read()),
    write: (value) => either(inner.write(value), outer.write(coerce(value, outer.type, scope))),
    remove: () => either(inner.remove(), outer.remove()),
    probe: () => either(inner.read(), outer.probe?.() ?? outer.read()),
    call: (args, callNode) => {
      if (isXmlMethod) return inner.call!(args, callNode);
      return call(operand(either(module.callHelper("methodOf", [object, key.code]), outer.read())), [args]);
    },
  };
}
