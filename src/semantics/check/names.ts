/** Bare names, and what any name's definition makes of the expression. */
import * as messages from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { findLexical, namedClass } from "../lookup/lexical.js";
import { hasRival, isPrototypeMember } from "../lookup/members.js";
import { openNamespaces } from "../lookup/namespaces.js";
import { findTypeName, reportRivalImport, resolveType } from "../lookup/typeNames.js";
import { isWrite, supports, type Query, type Usage } from "../lookup/visibility.js";
import type { AccessorDefinition, ClassDefinition, Definition, Resolution, Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { ANY, findOverridden, hasMissingSupertype, readType, supertypesOf, writeType } from "../types.js";
import { checkExpression } from "./expressions.js";
import { hintForName } from "./hints.js";

export type Reference = tree.Identifier | tree.Member | tree.Selector | tree.Index | tree.TypeApplication;

/** A tree may be analyzed again, after an edit elsewhere. */
export function clearResolution(node: Resolution): void {
  node.definition = undefined;
  if (node.withScope) node.withScope = undefined;
  if (node.dynamicScopes) node.dynamicScopes = undefined;
  if (node.openNamespaces) node.openNamespaces = undefined;
}

/** Marks a name as one that is looked up at run time. */
export function leaveToRunTime(node: Resolution, scope: Scope): Type {
  const open = openNamespaces(scope);
  if (open.length > 0) node.openNamespaces = open;
  return ANY;
}

export function checkIdentifier(node: tree.Identifier, scope: Scope, usage: Usage): Type {
  clearResolution(node);
  return checkBareName(node, { name: node.name, scope, usage, qualifier: undefined });
}

export function checkBareName(node: tree.Identifier | tree.Selector, query: Query): Type {
  const { scope } = query;
  const definition = findLexical(query, node);
  if (!definition) {
    if (scope.strict && !node.dynamicScopes) reportUnknownName(node, query);
    return leaveToRunTime(node, scope);
  }
  if (definition.home === "package") reportRivalImport(definition, scope, node);
  if (!node.dynamicScopes) return bind(node, definition, query);
  node.definition = definition;
  scope.unit.use(definition, node);
  return leaveToRunTime(node, scope);
}

function reportUnknownName(node: Reference, { name, scope, qualifier }: Query): void {
  const { owner } = scope;
  if (owner && (name === "prototype" || hasMissingSupertype(owner))) return;
  if (owner && scope.thisType && !qualifier && reportInaccessible(node, name, owner, false, scope)) return;
  scope.unit.report(messages.unknownName(name, hintForName(name, scope)), node);
}

/** Reports a member that exists but is out of this code's reach, if there is one. */
export function reportInaccessible(
  span: tree.Span,
  name: string,
  type: ClassDefinition,
  isStatic: boolean,
  scope: Scope,
): boolean {
  const lists = isStatic ? [type.staticMembers] : [...supertypesOf(type)].map((each) => each.instanceMembers);
  const member = lists.flatMap((members) => members.get(name) ?? []).find((each) => each.access !== "public");
  if (!member) return false;
  scope.unit.report(messages.inaccessibleMember(name, member.owner!.name, member.access, member.namespace?.name), span);
  return true;
}

/** Annotates the node with what it was found to mean, and gives its type. */
export function bind(node: Reference, definition: Definition, query: Query): Type {
  const { scope, usage } = query;
  if (definition.home === "local" && definition.kind === "variable" && !definition.isConst) {
    node.definition = definition;
    return definition.type;
  }
  const span = node.kind === "Member" ? node.name : node;
  if (definition.kind === "function" && definition.runtime && definition.owner) {
    // The runtime knows whether a built-in method is a fixed one or only its prototype's.
    if (usage === "delete" || (isWrite(usage) && definition.owner.packageName === "")) {
      if (scope.strict && isWrite(usage) && !isPrototypeMember(definition)) checkWritable(definition, scope, span);
      return leaveToRunTime(node, scope);
    }
  }
  node.definition = definition;
  scope.unit.use(definition, span);
  if (definition.missing) return ANY;
  if (hasRival(definition, query))
    scope.unit.report(messages.ambiguousMember(query.name, definition.owner!.name), span);
  if (scope.strict && isWrite(usage)) checkWritable(definition, scope, span);

  switch (definition.kind) {
    case "variable":
      if (usage === "read" && definition.constant) node.constant = definition.constant;
      return definition.type;
    case "accessor":
      if (usage === "write") return writeType(definition);
      if (scope.strict && lacksHalf(definition, "read")) scope.unit.report(messages.writeOnly(query.name), span);
      return readType(definition);
    case "function":
      return isPrototypeMember(definition) ? ANY : scope.types.Function;
    case "class":
      return scope.types.Class;
    case "namespace":
      return scope.types.Namespace;
  }
}

/** What is missing from the runtime may have had the other half. */
function lacksHalf(accessor: AccessorDefinition, usage: Usage): boolean {
  if (supports(accessor, usage)) return false;
  let first = accessor;
  while (first.overrides) first = first.overrides;
  return !first.owner || !(hasMissingSupertype(first.owner) || findOverridden(first));
}

function checkWritable(definition: Definition, scope: Scope, span: tree.Span): void {
  const { name, kind } = definition;
  if (kind === "accessor") {
    if (lacksHalf(definition, "write")) scope.unit.report(messages.readOnly(name), span);
  } else if (kind === "variable") {
    if (!definition.isConst) return;
    const { node } = scope.frame;
    const isStartingOwner = definition.owner === scope.owner && (!node || node.definition === scope.owner?.construct);
    if (isStartingOwner && definition.owner && !definition.nodes[0]?.initializer) return;
    scope.unit.report(messages.assignmentToConstant(name, "a constant"), span);
  } else if (kind !== "function" || definition.owner) {
    scope.unit.report(messages.assignmentToConstant(name, `a ${kind === "function" ? "method" : kind}`), span);
  }
}

export function checkTypeApplication(node: tree.TypeApplication, scope: Scope): Type {
  clearResolution(node);
  checkExpression(node.base, scope);
  node.elementValue = elementValueOf(node.element, scope);
  if (node.elementValue) {
    node.element.type = ANY;
    checkExpression(node.elementValue, scope);
    return scope.types.Class;
  }
  const element = resolveType(node.element, scope);
  const base = namedClass(node.base);
  if (base && base.tag !== "Vector" && scope.strict) scope.unit.report(messages.notGeneric(), node);
  node.definition = scope.unit.analysis.library.vectorOf(element);
  return scope.types.Class;
}

/** In an expression, the `T` of `Vector.<T>` may be a variable that holds a class. */
function elementValueOf(element: tree.TypeNode, scope: Scope): tree.Identifier | undefined {
  if (element.kind !== "NamedType" || element.packageName || findTypeName(element.name, scope)?.kind === "class") {
    return undefined;
  }
  const { name, start, end } = element;
  const definition = findLexical({ name, scope, usage: "read", qualifier: undefined });
  return definition?.kind === "variable" ? { kind: "Identifier", name, start, end, type: ANY } : undefined;
}
