import * as messages from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { declareStatements, functionEntry, localPlacement } from "../declare.js";
import { VariableEntry } from "../definitions.js";
import { completes, lastStatement } from "../flow.js";
import { resolveType } from "../lookup/typeNames.js";
import type { Type, VariableDefinition } from "../model.js";
import type { Frame, Scope } from "../Scope.js";
import { typeName, VOID } from "../types.js";
import { checkAssignable } from "./assignability.js";
import { checkExpression } from "./expressions.js";
import { checkStatements } from "./statements.js";

export function checkFunctionExpression(node: tree.FunctionExpression, outer: Scope): void {
  const definition = functionEntry(node, localPlacement(node.name?.text ?? "", outer), outer);
  if (!node.name) return void checkFunction(node, outer);
  const scope = outer.child("block");
  scope.names = new Map([[node.name.text, [definition]]]);
  checkFunction(node, scope);
}

/** Declares a parameter or a catch variable. */
export function declareBinding(
  node: tree.Variable,
  role: VariableDefinition["role"],
  scope: Scope,
  stated: Type = resolveType(node.annotation, scope),
): Type {
  const variable = new VariableEntry(localPlacement(node.name.text, scope), node.isRest ? scope.types.Array : stated);
  variable.role = role;
  variable.nodes = [node];
  node.definition = variable;
  (scope.names ??= new Map()).set(variable.name, [variable]);
  return variable.type;
}

export function checkFunction(node: tree.FunctionNode, outer: Scope): Frame {
  const { definition, body } = node;
  // A function that is declared again has the signature of its last declaration.
  const signature = definition.node === node ? definition.signature : undefined;
  const isConstructor = definition.owner?.construct === definition;
  const stated = signature && !isConstructor ? signature.result : resolveType(node.returnType, outer);
  const scope = outer.child("function");
  if (definition.home !== "instance") scope.thisType = undefined;
  const result = isConstructor ? VOID : stated;
  scope.frame = { node, result, targets: [], hasExit: false, callsSuper: false };

  let hasOptional = false;
  for (let index = 0; index < node.parameters.length; index++) {
    const parameter = node.parameters[index];
    const type = declareBinding(parameter, "parameter", scope, signature?.parameters[index]);
    if (parameter.initializer) {
      hasOptional = true;
      checkExpression(parameter.initializer, outer);
      checkAssignable(parameter.initializer, type, outer);
    } else if (hasOptional && !parameter.isRest) {
      scope.unit.report(messages.requiredAfterOptional(parameter.name.text), parameter);
    }
  }
  if (!body) return scope.frame;
  declareStatements(body.statements, scope);
  checkStatements(body.statements, scope);
  if (scope.strict && result.kind === "class" && surelyLacksReturn(body, scope.frame)) {
    scope.unit.report(messages.missingReturnValue(typeName(result)), node.name ?? node.returnType!);
  }
  return scope.frame;
}

const UNCERTAIN_ENDS = new Set(["Switch", "While", "DoWhile", "For", "ForIn", "Try", "Labeled", "With"]);

/** Adobe's compilers disagree about a function that ends in a loop, a switch or a try, so those pass. */
function surelyLacksReturn(body: tree.Block, frame: Frame): boolean {
  if (!frame.hasExit) return completes(body);
  const last = lastStatement(body.statements);
  return completes(body) && !UNCERTAIN_ENDS.has(last?.kind ?? "");
}

export function checkReturn(node: tree.Return, scope: Scope): void {
  const { frame } = scope;
  const { value } = node;
  if (value) {
    checkExpression(value, scope);
    frame.hasExit = true;
  }
  if (!frame.result) return scope.unit.report(messages.misplacedReturn(), node);
  if (!scope.strict) return;
  if (!value) {
    if (frame.result.kind === "class") scope.unit.report(messages.missingReturnValue(typeName(frame.result)), node);
  } else if (frame.result !== VOID) {
    checkAssignable(value, frame.result, scope);
  } else if (value.type.tag !== "void" && value.type.tag !== "any") {
    scope.unit.report(messages.unexpectedReturnValue(), value);
  }
}
