import * as messages from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { namedClass } from "../lookup/lexical.js";
import { isPrototypeMember } from "../lookup/members.js";
import type { ClassDefinition, Definition, Signature, Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { ANY, isNullable, typeName, VOID } from "../types.js";
import { checkAssignable } from "./assignability.js";
import { checkExpression } from "./expressions.js";

const NO_ARGUMENTS: Signature = { parameters: [], required: 0, hasRest: false, result: VOID };

/** What a callee is certain to be. */
function calleeOf(callee: tree.Expression): Definition | undefined {
  const node = withoutParentheses(callee);
  const isName = node.kind === "Identifier" || node.kind === "Member" || node.kind === "Selector";
  if (!isName && node.kind !== "TypeApplication") return undefined;
  return node.dynamicScopes || node.definition?.missing ? undefined : node.definition;
}

export function checkCall(node: tree.Call, scope: Scope): Type {
  if (node.callee.kind === "Super") return checkSuperCall(node, scope);
  const type = checkExpression(node.callee, scope, "call");
  for (const argument of node.args) checkExpression(argument, scope);

  const callee = calleeOf(node.callee);
  if (!callee) return ANY;
  if (callee.kind === "class") return checkConversion(node, callee, scope);
  if (callee.kind === "function") {
    if (callee.owner?.tag === "Object" && isPrototypeMember(callee)) return ANY;
    checkArguments(node, callee.name, callee.signature, scope, callee.owner?.tag !== "Vector");
    return callee.signature.result;
  }
  if (scope.strict && (!isNullable(type) || type.tag === "String")) {
    scope.unit.report(messages.notCallable(callee.name, typeName(type)), node.callee);
  }
  return ANY;
}

/** `T(x)` converts, though most top-level classes construct instead. */
function checkConversion(node: tree.Call, type: ClassDefinition, scope: Scope): Type {
  if (type.tag === "Date") return scope.types.String;
  if (type.tag === "Vector" && !type.element) return ANY;
  const isCast = type.unit !== undefined || type.packageName !== "";
  if (scope.strict && isCast && node.args.length !== 1) {
    scope.unit.report(messages.argumentCount(`A cast to ${type.name}`, 1, 1, node.args.length), node);
  }
  return type;
}

function checkSuperCall(node: tree.Call, scope: Scope): Type {
  const base = scope.owner?.base;
  node.callee.type = base ?? ANY;
  for (const argument of node.args) checkExpression(argument, scope);
  const { frame, owner } = scope;
  if (!base || !frame.node || frame.node.definition !== owner?.construct) {
    scope.unit.report(messages.misplacedSuper(true), node.callee);
    return ANY;
  }
  frame.callsSuper = true;
  checkConstruction(node, base, scope);
  return VOID;
}

export function checkNew(node: tree.New, scope: Scope): Type {
  checkExpression(node.callee, scope);
  for (const argument of node.args) checkExpression(argument, scope);
  const type = namedClass(node.callee);
  if (!type || type.missing || (type.tag === "Vector" && !type.element)) return ANY;
  if (!type.isInterface) checkConstruction(node, type, scope);
  else if (scope.strict) scope.unit.report(messages.interfaceConstructed(type.name), node.callee);
  return type;
}

function checkConstruction(node: tree.Call | tree.New, type: ClassDefinition, scope: Scope): void {
  if (type.missing || type.tag === "Object") return;
  checkArguments(node, `The constructor of ${type.name}`, type.construct?.signature ?? NO_ARGUMENTS, scope, true);
}

function checkArguments(
  node: tree.Call | tree.New,
  callee: string,
  { parameters, required, hasRest }: Signature,
  scope: Scope,
  checksTypes: boolean,
): void {
  if (!scope.strict) return;
  const given = node.args.length;
  const most = hasRest ? Infinity : parameters.length;
  if (given < required || given > most) {
    return scope.unit.report(messages.argumentCount(callee, required, most, given), node.args[most] ?? node);
  }
  if (!checksTypes) return;
  for (let index = 0; index < given && index < parameters.length; index++) {
    checkAssignable(node.args[index], parameters[index], scope);
  }
}
