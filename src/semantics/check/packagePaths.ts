import type * as tree from "../../syntax/tree.js";
import { findLexical } from "../lookup/lexical.js";
import { findQualified, isPlatformPackage } from "../lookup/packages.js";
import type { Query } from "../lookup/visibility.js";
import type { Definition } from "../model.js";
import { ANY } from "../types.js";
import { clearResolution } from "./names.js";

const DEEPEST_PACKAGE = 32;

/**
 * The package-level definition that `a.b.Name` spells, if it spells one. An imported package wins over a variable with
 * the name of its first segment; any other package counts only where that name means nothing else.
 */
export function findByPath(node: tree.Member, query: Query): Definition | undefined {
  const { scope } = query;
  let root = node.object;
  for (let depth = 0; root.kind === "Member" && depth < DEEPEST_PACKAGE; depth++) root = root.object;
  if (root.kind !== "Identifier") return undefined;

  const rootQuery: Query = { name: root.name, scope, usage: "read", qualifier: undefined };

  if (!scope.unit.packageRoots.has(root.name) && isTaken(rootQuery)) return undefined;
  const packageName = pathOf(node.object);
  if (!scope.unit.packages.has(packageName) && isTaken(rootQuery)) return undefined;

  // In `flash.foo.Bar.BAZ`, the definition is the first segment with a capital.
  const isLastSegment = /^[A-Z]/.test(query.name) || query.usage === "call";
  const assumeMissing = isLastSegment && isPlatformPackage(packageName) && /^[a-z]+(\.[a-z]\w*)+$/.test(packageName);
  const definition = findQualified(packageName, query.name, scope, assumeMissing && !isTaken(rootQuery));
  if (definition) clearPath(node.object);
  return definition;
}

function isTaken(query: Query): boolean {
  return findLexical(query)?.missing === false;
}

function pathOf(node: tree.Expression): string {
  return node.kind === "Member" ? `${pathOf(node.object)}.${node.name.text}` : (node as tree.Identifier).name;
}

function clearPath(node: tree.Expression): void {
  clearResolution(node as tree.Member | tree.Identifier);
  node.type = ANY;
  node.constant = undefined;
  if (node.kind === "Member") clearPath(node.object);
}
