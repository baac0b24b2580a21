/** Finds package-level definitions: through imports, in the code's own package, and by their full names. */
import { addTo } from "../../util/maps.js";
import type { Definition } from "../model.js";
import type { Scope } from "../Scope.js";

const NONE: readonly Definition[] = [];

/** Packages of Adobe's, where a name that we don't know is taken to exist. */
export function isPlatformPackage(packageName: string): boolean {
  return /^(flash|flashx|mx|spark|fl|air|adobe|avmplus|avm2)(\.|$)/.test(packageName);
}

/** The packages from which each name, or "*", is imported here; the innermost import first. */
function importsOf(scope: Scope): ReadonlyMap<string, readonly string[]> {
  if (scope.importedFrom) return scope.importedFrom;
  const packages = new Map<string, string[]>();
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    for (const { packageName, name } of each.imports ?? []) {
      if (!packages.get(name)?.includes(packageName)) addTo(packages, name, packageName);
    }
  }
  return (scope.importedFrom = packages);
}

/** All that a package has under the name: the user's sources win over the runtime. */
function definitionsIn(packageName: string, name: string, scope: Scope, assumeMissing: boolean): readonly Definition[] {
  const { analysis } = scope.unit;
  const own = analysis.fromSources(packageName, name, scope.unit);
  if (own.length > 0) return own;
  const { library } = analysis;
  const known = library.provided(packageName, name) ?? library.knownMissing(packageName, name);
  if (known) return [known];
  return assumeMissing && isPlatformPackage(packageName) ? [library.missing(packageName, name)] : NONE;
}

export function findQualified(
  packageName: string,
  name: string,
  scope: Scope,
  assumeMissing: boolean,
): Definition | undefined {
  return definitionsIn(packageName, name, scope, assumeMissing)[0];
}

/**
 * The package-level definitions that a bare name may mean, best first; some may be out of the code's reach.
 * An explicit import wins, then the code's own package, then wildcards, then the top level; among the last three the
 * user's sources win over the runtime.
 */
export function findImported(name: string, from: Scope): readonly Definition[] {
  let scope = from;
  while (!scope.imports && scope.kind !== "package" && scope.parent) scope = scope.parent;
  let found = scope.imported?.get(name);
  if (found) return found;
  found = search(name, scope);
  // A miss isn't remembered: a file that loads later may define several names.
  if (found.length > 0) (scope.imported ??= new Map()).set(name, found);
  return found;
}

function search(name: string, scope: Scope): readonly Definition[] {
  const { analysis } = scope.unit;
  const imports = importsOf(scope);
  const explicit = imports.get(name)?.flatMap((packageName) => definitionsIn(packageName, name, scope, true));
  if (explicit?.length) return preferSources(explicit);

  const own = analysis.fromSources(scope.packageName, name, scope.unit);
  if (own.length > 0) return own;
  const packages = imports.get("*") ?? [];
  const sources = packages.flatMap((packageName) => analysis.fromSources(packageName, name, scope.unit));
  if (sources.some((definition) => definition.access === "public")) return sources;
  const topLevel = analysis.fromSources("", name, scope.unit);
  if (topLevel.some((definition) => definition.access === "public")) return topLevel;

  const { library } = analysis;
  for (const lookIn of [library.provided, library.knownMissing]) {
    for (const packageName of [scope.packageName, ...packages, ""]) {
      const definition = lookIn.call(library, packageName, name);
      if (definition) return [definition];
    }
  }
  const beside = scope.unit.definitions.filter((each) => each.home === "package" && each.name === name);
  return [...sources, ...topLevel, ...beside];
}

function preferSources(definitions: Definition[]): Definition[] {
  const own = definitions.filter((definition) => definition.unit);
  return own.length > 0 ? own : definitions;
}

/** A public definition of another package that the bare name reaches just as well as `chosen`. */
export function findRivalImport(chosen: Definition, scope: Scope): Definition | undefined {
  const candidates = findImported(chosen.name, scope);
  if (candidates.length < 2 || !candidates.includes(chosen)) return undefined;
  return candidates.find((other) => other.packageName !== chosen.packageName && other.access === "public");
}

/** mxmlc opens the whole package of any import, which code that isn't strict can rely on for Flash's own names. */
export function findBesideImport(name: string, scope: Scope): Definition | undefined {
  const { library, strict } = scope.unit.analysis;
  if (strict) return undefined;
  const packages = [...importsOf(scope).values()].flat();
  return packages.map((packageName) => library.provided(packageName, name)).find(Boolean);
}

/** We keep no list of Flex's and the components' names, so a wildcard import of theirs may supply any. */
export function guessMissing(name: string, scope: Scope): Definition | undefined {
  const wildcards = importsOf(scope).get("*");
  const packageName = wildcards?.find((each) => /^(mx|spark|fl|flashx)\./.test(each));
  return packageName === undefined ? undefined : scope.unit.analysis.library.missing(packageName, name);
}
