/** Finds what a bare name means by walking the scope chain. */
import type * as tree from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { addTo } from "../../util/maps.js";
import { VariableEntry, type FunctionEntry } from "../definitions.js";
import type { ClassDefinition, Definition, Resolution } from "../model.js";
import type { Scope } from "../Scope.js";
import { isXml } from "../types.js";
import { findMember, findStatic, isPrototypeMember, mayHaveMore } from "./members.js";
import { findBesideImport, findImported, guessMissing } from "./packages.js";
import { choose, type Query } from "./visibility.js";

/** The class that an expression names, as opposed to one that it may evaluate to. */
export function namedClass(expression: tree.Expression): ClassDefinition | undefined {
  const node = withoutParentheses(expression);
  if (node.kind !== "Identifier" && node.kind !== "Member" && node.kind !== "TypeApplication") {
    if (node.kind !== "Selector") return undefined;
  }
  return node.definition?.kind === "class" && !node.dynamicScopes ? node.definition : undefined;
}

/** `passed` is told of the `with` and filter scopes on the way. */
export function findLexical(query: Query, passed?: Resolution): Definition | undefined {
  const { name } = query;
  let inherited: Definition | undefined;
  for (let scope: Scope | undefined = query.scope; scope; scope = scope.parent) {
    let found = scope.names && choose(scope.names.get(name), query);
    if (found) return found;
    switch (scope.kind) {
      case "function":
        if (name === "arguments") found = declareArguments(scope);
        break;
      case "instance":
        found = findMember(scope.owner!, query, true);
        // What only Object's prototype has doesn't hide an outer definition.
        if (found && isPrototypeMember(found) && found.owner?.tag === "Object") [inherited, found] = [found, undefined];
        break;
      case "class":
        for (let type: ClassDefinition | undefined = scope.owner; type && !found; type = type.base) {
          found = findStatic(type, query);
        }
        break;
      case "dynamic":
        found = passed && findInObjectScope(scope.node!, query, passed);
        break;
    }
    if (found) return found;
  }
  const imported = choose(findImported(name, query.scope), query) ?? inherited;
  if (imported || passed?.dynamicScopes || query.qualifier) return imported;
  return findBesideImport(name, query.scope) ?? guessMissing(name, query.scope);
}

/** Every `with` and filter around the scope, innermost first. */
export function enclosingDynamicScopes(scope: Scope): Resolution["dynamicScopes"] {
  let nodes: Resolution["dynamicScopes"];
  for (let each: Scope | undefined = scope; each; each = each.parent) if (each.node) (nodes ??= []).push(each.node);
  return nodes;
}

function findInObjectScope(node: tree.With | tree.Filter, query: Query, passed: Resolution): Definition | undefined {
  const { type } = node.object;
  if (node.kind === "With" && type.kind === "class" && !isXml(type)) {
    const named = namedClass(node.object);
    const member = named ? findStatic(named, query) : findMember(type, query);
    if (member && !isPrototypeMember(member)) {
      passed.withScope = node;
      return member;
    }
    // A primitive's prototype can gain properties too.
    if (!member && !mayHaveMore(type) && type.tag === "other") return undefined;
  }
  (passed.dynamicScopes ??= []).push(node);
  return undefined;
}

function declareArguments(scope: Scope): Definition | undefined {
  if (scope.frame.node?.parameters.at(-1)?.isRest) return undefined;
  const variable = new VariableEntry(
    { name: "arguments", home: "local", access: "public", packageName: "", unit: scope.unit },
    scope.types.Array,
  );
  variable.role = "arguments";
  (scope.frame.node!.definition as FunctionEntry).mayUseArguments = true;
  addTo((scope.names ??= new Map()), "arguments", variable);
  return variable;
}
