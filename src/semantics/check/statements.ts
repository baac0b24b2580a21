import * as messages from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { flatten } from "../../syntax/walk.js";
import type { Scope } from "../Scope.js";
import { checkDeclaration } from "./declarations.js";
import { checkExpression } from "./expressions.js";
import { checkReturn, declareBinding } from "./functions.js";

export function checkStatements(statements: readonly tree.Statement[], scope: Scope): void {
  for (let index = 0; index < statements.length; index++) checkStatement(statements[index], scope);
}

/** `use namespace` holds for the whole block that it stands in. */
function checkBlock(statements: readonly tree.Statement[], outer: Scope): void {
  let scope = outer;
  for (const statement of flatten(statements)) {
    if (statement.kind !== "UseNamespace") continue;
    if (scope === outer) scope = outer.child("block");
    (scope.uses ??= []).push(...statement.namespaces);
  }
  checkStatements(statements, scope);
}

function checkStatement(node: tree.Statement, scope: Scope): void {
  switch (node.kind) {
    case "ExpressionStatement":
      return void checkExpression(node.expression, scope);
    case "VariableDeclaration":
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "NamespaceDeclaration":
      return checkDeclaration(node, scope);
    case "Block":
      return checkBlock(node.statements, scope);
    case "If":
      return checkIf(node, scope);
    case "Return":
      return checkReturn(node, scope);
    case "While":
    case "DoWhile":
    case "For":
    case "ForIn":
    case "Switch":
    case "Labeled":
      scope.frame.targets.push(node);
      checkJumpTarget(node, scope);
      return void scope.frame.targets.pop();
    case "Jump":
      return checkJump(node, scope);
    case "Throw":
      scope.frame.hasExit = true;
      return void checkExpression(node.value, scope);
    case "DefaultXmlNamespace":
      return void checkExpression(node.value, scope);
    case "Try":
      return checkTry(node, scope);
    case "With":
      checkExpression(node.object, scope);
      return checkStatement(node.body, scope.dynamicChild(node));
    case "Package":
      return checkStatements(node.body.statements, scope.unit.scopes.get(node)!);
    case "Spliced":
      return checkStatements(node.statements, scope);
    case "UseNamespace":
      for (const namespace of node.namespaces) checkExpression(namespace, scope);
  }
}

function checkIf(first: tree.If, scope: Scope): void {
  let node: tree.Statement | undefined = first;
  for (; node?.kind === "If"; node = node.whenFalse) {
    checkExpression(node.test, scope);
    checkStatement(node.whenTrue, scope);
  }
  if (node) checkStatement(node, scope);
}

function checkTry(node: tree.Try, scope: Scope): void {
  checkBlock(node.block.statements, scope);
  for (const clause of node.catches) {
    const inner = scope.child("block");
    declareBinding(clause.variable, "catch", inner);
    checkBlock(clause.body.statements, inner);
  }
  if (node.finalizer) checkBlock(node.finalizer.statements, scope);
}

type JumpTarget = tree.While | tree.DoWhile | tree.For | tree.ForIn | tree.Switch | tree.Labeled;

function checkJumpTarget(node: JumpTarget, scope: Scope): void {
  switch (node.kind) {
    case "Switch":
      checkExpression(node.subject, scope);
      for (const { test, statements } of node.cases) {
        if (test) checkExpression(test, scope);
        checkBlock(statements, scope);
      }
      return;
    case "DoWhile":
      checkStatement(node.body, scope);
      return void checkExpression(node.test, scope);
    case "While":
      checkExpression(node.test, scope);
      break;
    case "For":
      if (node.init?.kind === "VariableDeclaration") checkDeclaration(node.init, scope);
      else if (node.init) checkExpression(node.init, scope);
      if (node.test) checkExpression(node.test, scope);
      if (node.update) checkExpression(node.update, scope);
      break;
    case "ForIn":
      if (node.target.kind === "VariableDeclaration") checkDeclaration(node.target, scope);
      else checkExpression(node.target, scope, "write");
      checkExpression(node.collection, scope);
      break;
    case "Labeled":
      if (findLabeled(node.label.text, scope) !== node) {
        scope.unit.report(messages.duplicateLabel(node.label.text), node.label);
      }
  }
  checkStatement(node.body, scope);
}

function findLabeled(label: string, scope: Scope): tree.Statement | undefined {
  return scope.frame.targets.find((target) => target.kind === "Labeled" && target.label.text === label);
}

function isLoop({ kind }: tree.Statement): boolean {
  return kind === "While" || kind === "DoWhile" || kind === "For" || kind === "ForIn";
}

function checkJump(node: tree.Jump, scope: Scope): void {
  const { keyword, label } = node;
  if (!label) {
    const isTarget = (target: tree.Statement): boolean =>
      isLoop(target) || (target.kind === "Switch" && keyword === "break");
    if (!scope.frame.targets.some(isTarget)) scope.unit.report(messages.nothingToLeave(keyword), node);
    return;
  }
  let target = findLabeled(label.text, scope);
  while (target?.kind === "Labeled") target = target.body;
  if (!target || (keyword === "continue" && !isLoop(target))) {
    scope.unit.report(messages.unknownLabel(label.text, keyword), label);
  }
}
