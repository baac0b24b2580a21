import { onlyCallsParameter } from "../../plan/callbacks.js";
import { definitionOf } from "../../plan/syntaxQueries.js";
import { isJavaScriptClass, isUntyped } from "../../plan/typeQueries.js";
import type { FunctionDefinition, Type } from "../../semantics/model.js";
import { isNumeric, qualifiedName } from "../../semantics/types.js";
import type { Call, Expression, New } from "../../syntax/tree.js";
import { isWithin } from "../../syntax/spans.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { argument, call, js, Level, operand, typed, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { rewriteAll, span, type Code } from "../text/Code.js";
import { printAs } from "./coerce.js";
import { printConversion } from "./construct.js";
import { printExpression } from "./expression.js";
import { throwing } from "./namePlaces.js";
import { isReference, placeOf } from "./place.js";
import { elementOf, isPlain, printPlainVectorCall } from "./plainVectors.js";

export function printCall(node: Call, scope: Scope): Js {
  const { module } = scope;
  const callee = withoutParentheses(node.callee);
  if (callee.kind === "Super") return scope.printSuperCall?.(node, scope) ?? js("undefined");
  const isScoped = callee.kind === "Identifier" && callee.dynamicScopes !== undefined;
  const definition = definitionOf(callee);
  if (definition?.kind === "class" && !isScoped) return typed(printConversion(node, definition, scope), node.type);
  const spread = definition?.name === "apply" ? printSpreadCall(node, callee, scope) : undefined;
  if (spread) return spread;

  const isKnown = definition?.kind === "function";
  const place = isReference(callee) ? placeOf(callee, scope) : undefined;
  const isOnArray = callee.kind === "Member" && isPlain(callee.object, scope);
  const rest = isOnArray && callee.name.text !== "concat" ? elementOf(callee.object.type) : undefined;
  const args = printArguments(node, isKnown ? definition : undefined, scope, rest);
  const refusal =
    isKnown && definition.runtime && !isJavaScriptClass(definition.owner)
      ? refuseCount(node, definition, scope)
      : undefined;
  if (refusal) return typed(refusal, node.type);
  if (isOnArray)
    return printPlainVectorCall(node, callee, args, () => typed(place!.call!(args, node), node.type), scope);
  if (place?.call) return typed(place.call(args, node), node.type);
  const value = place?.read() ?? printExpression(callee, scope);
  // JavaScript can't call a class, and a Function or an untyped value may turn out to be one.
  const hasReceiver = callee.kind !== "Identifier" ? isReference(callee) : definition?.home === "instance";
  const isCallable = isUntyped(callee.type) || callee.type.tag === "Function";
  if (!isKnown && (!isCallable || (scope.isExact && !hasReceiver))) {
    return module.callHelper("callFunction", [argument(value), args], node.type);
  }
  const open = span(node.callee.end, node.open + 1);
  const end = args === "" ? span(node.open + 1, node.end) : [args, span(node.end - 1, node.end)];
  return js([operand(value), open, end], Level.Primary, node.type);
}

/** `callback.apply(null, rest)` as `callback(...rest)`, through which V8 can inline the function. */
function printSpreadCall({ args, type }: Call, callee: Expression, scope: Scope): Js | undefined {
  if (callee.kind !== "Member" || callee.object.type.tag !== "Function" || scope.isExact) return undefined;
  const [holder, list] = [callee.object, args[1]].map((each) => (each?.kind === "Identifier" ? each : undefined));
  const rest = list?.definition;
  if (args.length !== 2 || args[0].kind !== "KeywordLiteral" || args[0].value !== null) return undefined;
  // A member would get its object as `this`.
  if (holder?.definition?.home !== "local" || list?.dynamicScopes || rest?.kind !== "variable") return undefined;
  const isOwnRest = rest.nodes.length === 1 && rest.nodes[0].isRest && isWithin(rest.nodes[0], scope.root);
  if (!isOwnRest || scope.locals!.isAssigned(rest)) return undefined;
  return call(operand(printExpression(holder, scope)), [["...", printExpression(list!, scope).code]], type);
}

const ARGUMENT_COUNT_MISMATCH = 1063;

/** The runtime's functions don't count their arguments, so a call that `--no-strict` let through throws here. */
function refuseCount({ args }: Call | New, callee: FunctionDefinition, scope: Scope): Js | undefined {
  const { required, parameters, hasRest } = callee.signature;
  if (args.length >= required && (hasRest || args.length <= parameters.length)) return undefined;
  const expected = args.length < required ? required : parameters.length;
  return throwing(scope, ARGUMENT_COUNT_MISMATCH, `${qualifiedName(callee)}()`, String(expected), String(args.length));
}

/** What stands between the parentheses, coerced to the parameters' types; "" for no arguments. `rest` is for those after. */
export function printArguments(
  node: Call | New,
  callee: FunctionDefinition | undefined,
  scope: Scope,
  rest?: Type,
): Code {
  if (node.args.length === 0) return "";
  const edits = node.args.map((each, index) => {
    const type = callee?.signature.parameters[index] ?? rest;
    const callback = callee && type?.tag === "Function" ? printCallback(each, callee, index, scope) : undefined;
    return [each, argument(callback ?? printArgument(each, type, callee, scope))] as const;
  });
  return rewriteAll(span(node.open + 1, node.end - 1), edits);
}

/** A method as an argument, where it needs no cache. */
function printCallback(node: Expression, callee: FunctionDefinition, index: number, scope: Scope): Js | undefined {
  const isMethod = isReference(node) && definitionOf(node)?.kind === "function";
  return isMethod && onlyCallsParameter(callee, index, scope.module.unit) ? placeOf(node, scope).bind?.() : undefined;
}

function printArgument(
  node: Expression,
  type: Type | undefined,
  callee: FunctionDefinition | undefined,
  scope: Scope,
): Js {
  if (!type) return printExpression(node, scope);
  // The built-ins convert their own arguments.
  const convertsItself =
    isJavaScriptClass(callee?.owner) &&
    (scope.isExact || isUntyped(node.type) || (isNumeric(type) && isNumeric(node.type)));
  return convertsItself ? printExpression(node, scope) : printAs(node, type, scope);
}
