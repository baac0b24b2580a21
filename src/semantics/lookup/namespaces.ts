import { withoutParentheses } from "../../syntax/walk.js";
import type { Expression } from "../../syntax/tree.js";
import { isPublicNamespace } from "../definitions.js";
import type { Definition, NamespaceDefinition } from "../model.js";
import type { Scope } from "../Scope.js";
import { findLexical } from "./lexical.js";
import { findStatic } from "./members.js";
import { findQualified } from "./packages.js";

const NONE: readonly NamespaceDefinition[] = [];

/** The custom namespaces that `use namespace` has opened here. */
export function openNamespaces(scope: Scope): readonly NamespaceDefinition[] {
  if (scope.open) return scope.open;
  // Set first, since finding a namespace can ask which are open.
  scope.open = scope.parent ? openNamespaces(scope.parent) : NONE;
  for (const operand of scope.uses ?? []) {
    const namespace = resolveNamespace(operand, scope);
    if (!namespace || isPublicNamespace(namespace) || scope.open.includes(namespace)) continue;
    scope.open = [...scope.open, namespace];
  }
  return scope.open;
}

/** The namespace that `name`, `pkg.name` or `Class.name` stands for when compiling. */
export function resolveNamespace(expression: Expression, scope: Scope): NamespaceDefinition | undefined {
  const path: string[] = [];
  let node = withoutParentheses(expression);
  for (; node.kind === "Member"; node = node.object) path.unshift(node.name.text);
  if (node.kind !== "Identifier") return undefined;

  let definition = findLexical({ name: node.name, scope, usage: "read", qualifier: undefined });
  const name = path.pop();
  if (name !== undefined) {
    definition =
      definition?.kind === "class" && path.length === 0
        ? findStatic(definition, { name, scope, usage: "read", qualifier: undefined })
        : findQualified([node.name, ...path].join("."), name, scope, true);
  }
  return asNamespace(definition);
}

/** mxmlc also takes a class that wraps a namespace of its own name. */
export function asNamespace(definition: Definition | undefined): NamespaceDefinition | undefined {
  const inner = definition?.kind === "class" ? definition.staticMembers.get(definition.name)?.[0] : definition;
  return inner?.kind === "namespace" ? inner : undefined;
}

/** The URI in `namespace n = value`: a string, another namespace, or a constant. */
export function statedUri(value: Expression, scope: Scope): string | undefined {
  if (value.kind === "StringLiteral") return value.value;
  const alias = resolveNamespace(value, scope);
  if (alias || value.kind !== "Identifier") return alias?.uri;
  const definition = findLexical({ name: value.name, scope, usage: "read", qualifier: undefined });
  const constant = definition?.kind === "variable" ? definition.constant?.value : undefined;
  return typeof constant === "string" ? constant : undefined;
}
