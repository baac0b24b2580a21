/** `new Type(...)` and `Type(...)`. */
import { definitionOf } from "../../plan/syntaxQueries.js";
import { isJavaScriptClass, isPrimitive, isUntyped } from "../../plan/typeQueries.js";
import type { ClassDefinition } from "../../semantics/model.js";
import { isNumeric, isSubtype, lineage } from "../../semantics/types.js";
import type { Call, New } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { argument, call, js, Level, typed, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { quoted, span, type Code } from "../text/Code.js";
import { printArguments } from "./call.js";
import { printAs, printsAlike } from "./coerce.js";
import { visibleKey } from "./helperPlaces.js";
import { printExpression } from "./expression.js";
import { printArray } from "./literals.js";
import { isPlain, printPlainVector } from "./plainVectors.js";
import { isVouchedFor } from "./typeTests.js";

export function printNew(node: New, scope: Scope): Js {
  const { module } = scope;
  const made = definitionOf(node.callee);
  const isScoped = node.callee.kind === "Identifier" && node.callee.dynamicScopes !== undefined;
  if (made?.kind !== "class" || made.isInterface || isScoped || hasNoUseForArguments(made, node)) {
    const member = withoutParentheses(node.callee);
    if (member.kind === "Member" && !member.definition && scope.isGuarded && member.object.kind !== "Super") {
      const object = argument(printExpression(member.object, scope));
      const key = visibleKey(js(quoted(member.name.text)), member.name.text, member, scope);
      return module.callHelper(
        "constructProperty",
        [object, key.code, printArguments(node, undefined, scope)],
        node.type,
      );
    }
    const callee = printExpression(node.callee, scope);
    return module.callHelper("construct", [argument(callee), printArguments(node, undefined, scope)], node.type);
  }
  if (made.element) {
    if (isPlain(node, scope)) return printPlainVector(node, scope);
    return module.callHelper(
      "newVector",
      [module.classValue(made.element), printArguments(node, made.construct, scope)],
      node.type,
    );
  }
  if (isJavaScriptClass(made) || isPrimitive(made) || made.tag === "Class" || made.tag === "Vector") {
    return typed(printBuiltIn(node, made, "construct", scope), node.type);
  }
  const args = printArguments(node, made.construct, scope);
  const name = module.spelled(node.callee, module.nameOf(made));
  const list =
    node.open < 0
      ? "()"
      : [span(node.callee.end, node.open + 1), args, span(args === "" ? node.open + 1 : node.end - 1, node.end)];
  return js([span(node.start, node.callee.start), name, list], Level.Primary, node.type);
}

/** JavaScript would hand the arguments on to the base, where AS3 throws. */
function hasNoUseForArguments(made: ClassDefinition, node: New): boolean {
  return made.unit !== undefined && !made.construct?.node?.body && node.args.length > 0;
}

export function printConversion(node: Call, type: ClassDefinition, scope: Scope): Js {
  const { module } = scope;
  const [only] = node.args;
  if (isJavaScriptClass(type) || isPrimitive(type)) return printBuiltIn(node, type, "callFunction", scope);
  // Date(), XML(x) and Error("...") each do something of their own.
  const isTopLevel = type.runtime?.module === "runtime" && !type.element && type.tag !== "Class";
  if (node.args.length !== 1 || isTopLevel || lineage(type)[0]?.missing) {
    return module.callHelper("callFunction", [module.classValue(type), printArguments(node, undefined, scope)]);
  }
  if (only.kind === "ArrayLiteral" && isPlain(node, scope)) return printArray(only, scope, type.element!);

  const value = printExpression(only, scope);
  if (type.element) return module.callHelper("toVector", [module.classValue(type.element), argument(value)]);
  if (isSubtype(value.type, type) || isVouchedFor(only, type, scope)) return value;
  return module.callHelper("cast", [argument(value), module.classValue(type)]);
}

function printBuiltIn(node: Call | New, type: ClassDefinition, helper: string, scope: Scope): Js {
  const { module } = scope;
  const { args } = node;
  const list = (): Code => printArguments(node, undefined, scope);
  if (type.tag === "Object" && args.length === 0) return js("{}");
  if (type.tag === "String" && args.length === 0) return js('""');
  if (type.tag === "Array" && args.length !== 1) return js(["[", list(), "]"]);
  if (type.tag === "RegExp" && node.kind === "New") return module.callHelper("regExp", [list()]);
  const from = args.length === 1 ? args[0].type : undefined;
  if (from) {
    if (type.tag === "Array" && !scope.isGuarded) return call("new Array" + module.typeScript("<any>"), [list()]);
    if (type.tag === "Object" && !isPrimitive(from) && !isUntyped(from)) return call("Object", [list()]);
    if (type.tag === "Boolean") return call("Boolean", [list()]);
    if (type.tag === "String")
      return printsAlike(from, scope) || from.tag === "String"
        ? call("String", [list()])
        : module.callHelper("stringOf", [list()]);
    if (isNumeric(type) && isNumeric(from)) return printAs(args[0], type, scope);
    if (isNumeric(type)) return module.callHelper(type.tag === "Number" ? "toNumber" : type.tag, [list()]);
  }
  return module.callHelper(helper, [module.classValue(type), list()]);
}
