import * as messages from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { flatten } from "../../syntax/walk.js";
import type { Declaration } from "../declare.js";
import type { ClassEntry, VariableEntry } from "../definitions.js";
import { resolveNamespace } from "../lookup/namespaces.js";
import { resolveHeritage, resolveType } from "../lookup/typeNames.js";
import type { ClassDefinition } from "../model.js";
import type { Scope } from "../Scope.js";
import { ANY, typeName } from "../types.js";
import { checkAssignable } from "./assignability.js";
import { constantOf } from "./constantInitializers.js";
import { checkExpression } from "./expressions.js";
import { checkFunction } from "./functions.js";
import { hintForName } from "./hints.js";
import { checkInheritance } from "./inheritance.js";
import { checkModifiers } from "./modifiers.js";
import { clearResolution } from "./names.js";
import { checkStatements } from "./statements.js";

export function checkDeclaration(node: Declaration, outer: Scope): void {
  if (outer.strict && node.modifiers.length > 0) checkModifiers(node, outer);
  if (node.namespace) checkNamespaceAttribute(node.namespace, outer);
  const scope = (outer.kind === "class" && outer.unit.scopes.get(node)) || outer;
  switch (node.kind) {
    case "VariableDeclaration":
      for (const variable of node.variables) checkVariable(variable, scope);
      return;
    case "FunctionDeclaration":
      return checkFunctionDeclaration(node, scope);
    case "ClassDeclaration":
      return checkClass(node, outer.unit.scopes.get(node)!);
    case "NamespaceDeclaration":
      if (node.value) checkExpression(node.value, scope);
  }
}

function checkNamespaceAttribute(node: tree.Identifier, scope: Scope): void {
  clearResolution(node);
  node.type = scope.types.Namespace;
  node.definition = resolveNamespace(node, scope);
  if (node.definition) scope.unit.use(node.definition, node);
  else scope.unit.report(messages.unknownNamespace(node.name, hintForName(node.name, scope)), node);
}

function checkVariable(node: tree.Variable, scope: Scope): void {
  const variable = node.definition as VariableEntry;
  const stated = variable.nodes.length === 1 ? variable.type : resolveType(node.annotation, scope);
  if (scope.strict && stated !== variable.type && stated !== ANY && variable.type !== ANY) {
    scope.unit.report(
      messages.conflictingVariable(variable.name, typeName(variable.type), typeName(stated)),
      node.name,
    );
  }
  if (!node.initializer) return;
  checkExpression(node.initializer, scope);
  checkAssignable(node.initializer, stated, scope);
  if (variable.isConst && variable.nodes.length === 1) variable.findConstant = () => constantOf(variable);
}

function checkFunctionDeclaration(node: tree.FunctionDeclaration, scope: Scope): void {
  const { definition, accessor, name } = node;
  const { unit } = scope;
  const { owner } = definition;
  if (scope.strict && !node.body && !owner?.isInterface && !node.modifiers.includes("native")) {
    unit.report(messages.missingBody(name.text), name);
  }
  if (accessor && node.parameters.length !== (accessor === "get" ? 0 : 1)) {
    unit.report(messages.invalidAccessor(accessor), name);
  }
  const frame = checkFunction(node, scope);
  if (owner?.construct === definition && !frame.callsSuper) checkImplicitSuperCall(owner, name, scope);
}

function checkImplicitSuperCall({ base }: ClassDefinition, span: tree.Span, scope: Scope): void {
  if (scope.strict && base?.construct?.signature.required)
    scope.unit.report(messages.missingSuperCall(base.name), span);
}

const INTERFACE_CONTENT = new Set(["Import", "UseNamespace", "Empty", "Omitted", "Block"]);

function checkClass(node: tree.ClassDeclaration, scope: Scope): void {
  const type = node.definition as ClassEntry;
  const { unit } = scope;
  resolveHeritage(node, scope);
  if (type.home === "local") unit.report(messages.nestedClass(type.name), node.name);
  if (type.isCyclic) unit.report(messages.cyclicInheritance(type.name), node.name);
  if (node.base && type.base?.isFinal) unit.report(messages.extendsFinal(typeName(type.base)), node.base);
  if (!type.construct) checkImplicitSuperCall(type, node.name, scope);
  checkStatements(node.body.statements, scope);

  if (!type.isInterface) return checkInheritance(type, scope);
  for (const member of flatten(node.body.statements)) {
    if (member.kind === "FunctionDeclaration" ? !member.body : INTERFACE_CONTENT.has(member.kind)) continue;
    unit.report(messages.invalidInterfaceMember(), member.kind === "FunctionDeclaration" ? member.name : member);
  }
}
