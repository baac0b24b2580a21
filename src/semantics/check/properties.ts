/** `object.name`, `object[key]`, and the qualified and E4X forms. */
import { unknownMember } from "../../diagnostics/messages/semantics.js";
import type * as tree from "../../syntax/tree.js";
import { enclosingDynamicScopes, namedClass } from "../lookup/lexical.js";
import { findMember, findStatic } from "../lookup/members.js";
import { asNamespace } from "../lookup/namespaces.js";
import type { Qualifier, Query, Usage } from "../lookup/visibility.js";
import type { ClassDefinition, Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { ANY, hasMissingSupertype, isNumeric, isXml, typeName } from "../types.js";
import { checkExpression } from "./expressions.js";
import { hintForMember } from "./hints.js";
import { bind, checkBareName, clearResolution, leaveToRunTime, reportInaccessible } from "./names.js";
import { findByPath } from "./packagePaths.js";

export function checkMember(node: tree.Member, scope: Scope, usage: Usage): Type {
  clearResolution(node);
  const query: Query = { name: node.name.text, scope, usage, qualifier: undefined };
  const definition = findByPath(node, query);
  if (definition) return bind(node, definition, query);
  checkReceiver(node.object, scope);
  return checkProperty(node, node.object, query);
}

/** `super(x).name` looks up a base class's member on `x`. */
function checkReceiver(object: tree.Expression, scope: Scope): Type {
  if (object.kind !== "Call" || object.callee.kind !== "Super") return checkExpression(object, scope);
  for (const argument of object.args) checkExpression(argument, scope);
  return (object.type = checkExpression(object.callee, scope));
}

function checkProperty(node: tree.Member | tree.Selector, object: tree.Expression, query: Query): Type {
  const { name, scope, usage } = query;
  const { type } = object;
  if (type.kind === "special") return leaveToRunTime(node, scope);
  if (isXml(type) && usage !== "call") return selectXml(node, scope);

  const named = type.tag === "Class" ? namedClass(object) : undefined;
  const isSuper = object.kind === "Super" || (object.kind === "Call" && object.callee.kind === "Super");
  const member = (named && findStatic(named, query)) ?? findMember(type, query, isSuper);
  const isReflective = name === "prototype" || name === "constructor";
  if (member && (member.unit || !isReflective)) return bind(node, member, query);

  if (scope.strict && !isReflective) reportUnknownMember(node.name!, named ?? type, named !== undefined, query);
  return leaveToRunTime(node, scope);
}

function selectXml(node: tree.Member | tree.Selector, scope: Scope): Type {
  leaveToRunTime(node, scope);
  return scope.types.XMLList;
}

function reportUnknownMember(name: tree.Name, type: ClassDefinition, isStatic: boolean, query: Query): void {
  const { scope } = query;
  const isOpen = !isStatic && (type.isDynamic || type.tag === "Vector");
  // mxmlc leaves `object.ns::name` to run time.
  if (isOpen || query.qualifier || name.text === "" || hasMissingSupertype(type)) return;
  if (reportInaccessible(name, name.text, type, isStatic, scope)) return;
  scope.unit.report(unknownMember(name.text, typeName(type), isStatic, hintForMember(name.text, type, isStatic)), name);
}

export function checkIndex(node: tree.Index, scope: Scope): Type {
  clearResolution(node);
  const type = checkReceiver(node.object, scope);
  if (!isNumeric(checkExpression(node.index, scope))) return leaveToRunTime(node, scope);
  return (type.kind === "class" && type.element) || ANY;
}

export function checkSelector(node: tree.Selector, scope: Scope, usage: Usage): Type {
  clearResolution(node);
  const { object, name } = node;
  if (object) checkReceiver(object, scope);
  const qualifier = node.qualifier && node.qualifier !== "*" ? checkQualifier(node.qualifier, scope) : undefined;
  if (node.key) checkExpression(node.key, scope);

  if (qualifier && name && name.text !== "*" && !node.attribute && !node.descendants) {
    const query: Query = { name: name.text, scope, usage, qualifier };
    return object ? checkProperty(node, object, query) : checkBareName(node, query);
  }
  if (!object) node.dynamicScopes = enclosingDynamicScopes(scope);
  const isOfXml = object ? isXml(object.type) : node.attribute && node.dynamicScopes?.[0].kind === "Filter";
  // A computed key may be an index, which selects a single node.
  const isList = isOfXml && usage !== "call" && (!node.key || node.attribute);
  return isList ? selectXml(node, scope) : leaveToRunTime(node, scope);
}

/** The namespace, where it is known when compiling. */
function checkQualifier(node: tree.Expression, scope: Scope): Qualifier | undefined {
  if (node.kind === "Identifier") {
    const { name } = node;
    if (name === "public" || name === "private" || name === "protected" || name === "internal") {
      node.type = scope.types.Namespace;
      return name;
    }
  }
  checkExpression(node, scope);
  while (node.kind === "Parenthesized") node = node.expression;
  if (node.kind !== "Identifier" && node.kind !== "Member") return undefined;
  return asNamespace(node.definition);
}
