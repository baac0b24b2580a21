/** Calls of the user's handlers and hooks, which the build options put in. */
import { basename } from "node:path";
import { PLACE_LENGTH } from "../../options/Instrumentation.js";
import { defaultValue } from "../../plan/typeQueries.js";
import type { FunctionDefinition } from "../../semantics/model.js";
import { dottedName } from "../../semantics/types.js";
import type { Call, Expression, FunctionNode, Node } from "../../syntax/tree.js";
import { printArguments } from "../expressions/call.js";
import { coerce } from "../expressions/coerce.js";
import { call, constant, Level, js, type Js } from "../js.js";
import type { Scope } from "../Scope.js";
import { quoted, type Code } from "../text/Code.js";

export function isStripped(node: Expression, { module }: Scope): boolean {
  return node.kind === "Call" && module.options.instrumentation?.calls.get(node) === null;
}

/** What stands in for a stripped or redirected call; nothing for any other. */
export function printReplacedCall(node: Call, scope: Scope): Js | undefined {
  const { module } = scope;
  const handler = module.options.instrumentation?.calls.get(node);
  if (handler === undefined) return undefined;
  if (handler === null) {
    const { code } = module.asAny(constant(defaultValue(node.type)));
    return js(["(", code, ")"], Level.Primary, node.type);
  }
  const value = call(referenceTo(handler, scope), [...placeOf(node, scope), printArguments(node, undefined, scope)]);
  return node.type.kind === "class" ? coerce(module.asAny(value), node.type, scope) : value;
}

/** The lines that go before and after a function's statements. The hooks' own files get none. */
export function hookLines(node: FunctionNode, scope: Scope): { before: Code[]; after: Code[] } | undefined {
  const { module } = scope;
  if (!module.options.instrumentation) return undefined;
  const { onEnter, onLeave } = module.options.instrumentation;
  if (!(onEnter ?? onLeave) || onEnter?.unit === module.unit || onLeave?.unit === module.unit) return undefined;
  const callOf = (hook: FunctionDefinition): Code => {
    const { parameters, hasRest } = hook.signature;
    const place = placeOf(node, scope).slice(0, hasRest ? PLACE_LENGTH : parameters.length);
    return [module.callHelper("callHook", [referenceTo(hook, scope), ...place]).code, ";"];
  };
  const enter = onEnter ? [callOf(onEnter)] : [];
  if (!onLeave) return { before: enter, after: [] };
  return { before: [...enter, "try {"], after: [["} finally { ", callOf(onLeave), " }"]] };
}

function referenceTo(handler: FunctionDefinition, { module }: Scope): string {
  const { owner } = handler;
  return owner ? `${module.nameOf(owner)}.${module.plan.keys.of(handler)}` : module.nameOf(handler);
}

function placeOf(node: Call | FunctionNode, { module, owner, root }: Scope): string[] {
  const { path, line } = module.unit.source.locate(node.kind === "FunctionDeclaration" ? node.name.start : node.start);
  const className = owner ? dottedName(owner.packageName, owner.name) : "";
  return [quoted(className), quoted(nameOf(root)), quoted(basename(path)), String(line)];
}

function nameOf(root: Node): string {
  if (root.kind === "FunctionExpression") return root.name?.text ?? "<anonymous>";
  if (root.kind !== "FunctionDeclaration") return "";
  return root.accessor ? `${root.accessor} ${root.name.text}` : root.name.text;
}
