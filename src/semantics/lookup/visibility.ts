/** Which of the definitions with one name a piece of code means. */
import { isPublicNamespace } from "../definitions.js";
import type { Access, ClassDefinition, Definition, NamespaceDefinition } from "../model.js";
import type { Scope } from "../Scope.js";
import { findHalf, isSubtype } from "../types.js";
import { openNamespaces } from "./namespaces.js";

/** "update" both reads and writes, as `+=` does. */
export type Usage = "read" | "call" | "write" | "update" | "delete";
export type Qualifier = NamespaceDefinition | Exclude<Access, "custom">;

export interface Query {
  readonly name: string;
  readonly scope: Scope;
  readonly usage: Usage;
  /** The `ns` of `ns::name`. */
  readonly qualifier: Qualifier | undefined;
}

export function isWrite(usage: Usage): boolean {
  return usage === "write" || usage === "update";
}

/** `receiver` is the static type of the object, where it isn't `this` or `super`. */
export function isVisible(definition: Definition, query: Query, receiver?: ClassDefinition): boolean {
  const { scope, qualifier } = query;
  const { access } = definition;
  if (typeof qualifier === "object") {
    return isPublicNamespace(qualifier) ? access === "public" : definition.namespace?.uri === qualifier.uri;
  }
  if (qualifier && (qualifier !== access || definition.home === "local")) return false;
  switch (access) {
    case "public":
      return true;
    case "private":
      return definition.owner ? definition.owner === scope.owner : definition.unit === scope.unit;
    case "internal":
      if ((definition.owner ?? definition).home === "file") return definition.unit === scope.unit;
      return definition.packageName === scope.packageName;
    case "protected":
      if (!scope.owner || !definition.owner || !isSubtype(scope.owner, definition.owner)) return false;
      return !receiver || isSubtype(receiver, scope.owner);
    case "custom":
      return isInOpenNamespace(definition, scope);
  }
}

function isInOpenNamespace(definition: Definition, scope: Scope): boolean {
  return openNamespaces(scope).some((open) => open.uri === definition.namespace?.uri);
}

/** False for an accessor without the half that the usage needs. */
export function supports(definition: Definition, usage: Usage): boolean {
  return definition.kind !== "accessor" || findHalf(definition, isWrite(usage) ? "setter" : "getter") !== undefined;
}

/** The first visible candidate, preferring one that supports the usage. */
export function choose<T extends Definition>(
  candidates: readonly T[] | undefined,
  query: Query,
  receiver?: ClassDefinition,
): T | undefined {
  if (!candidates) return undefined;
  let fallback: T | undefined;
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index];
    if (!isVisible(candidate, query, receiver)) continue;
    if (supports(candidate, query.usage)) return candidate;
    fallback ??= candidate;
  }
  return fallback;
}
