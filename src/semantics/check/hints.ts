/** Guesses what the author meant by a name that wasn't found. */
import { flashNames } from "../api/flashNames.js";
import { findImported } from "../lookup/packages.js";
import type { ClassDefinition } from "../model.js";
import type { Scope } from "../Scope.js";
import { dottedName, splitDottedName, supertypesOf } from "../types.js";

/** Edits between two words, where swapping neighbours counts as one. */
export function editDistance(first: string, second: string): number {
  const rows = [Array.from({ length: second.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= first.length; row++) {
    const cells = (rows[row] = [row]);
    for (let column = 1; column <= second.length; column++) {
      const replaced = rows[row - 1][column - 1] + (first[row - 1] === second[column - 1] ? 0 : 1);
      cells[column] = Math.min(replaced, rows[row - 1][column] + 1, cells[column - 1] + 1);
      if (row > 1 && column > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1]) {
        cells[column] = Math.min(cells[column], rows[row - 2][column - 2] + 1);
      }
    }
  }
  return rows[first.length][second.length];
}

const LONGEST_GUESS = 100;

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_GUESS) return undefined;
  let best: string | undefined;
  let limit = Math.min(2, Math.floor(name.length / 3));
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best && `Did you mean "${best}"?`;
}

export function instanceNames(type: ClassDefinition): string[] {
  return [...supertypesOf(type)].flatMap((each) => [...each.instanceMembers.keys()]);
}

function localNames(from: Scope): string[] {
  const lists: Iterable<string>[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    lists.push(scope.names?.keys() ?? []);
    if (scope.kind === "instance") lists.push(instanceNames(scope.owner!));
    if (scope.kind === "class") lists.push(scope.owner!.staticMembers.keys());
  }
  return lists.flatMap((list) => [...list]);
}

/** What the file imports and defines, and what is known of its packages and the top level. */
function globalNames({ unit }: Scope): string[] {
  const { library, definitions } = unit.analysis;
  const reachable = [...definitions.keys(), ...library.names()].flatMap(([packageName, name]) =>
    packageName === "" || unit.packages.has(packageName) ? name : [],
  );
  return [...unit.imports, ...unit.definitions].map(({ name }) => name).concat(reachable);
}

/** An import that would supply the name, from the runtime or from the files loaded so far. */
export function importHint(name: string, scope: Scope): string | undefined {
  const { library, definitions } = scope.unit.analysis;
  const known = [...definitions.keys(), ...library.names(), ...flashNames().map(splitDottedName)];
  const found = known.find(([packageName, each]) => each === name && packageName !== "");
  return found && `Add "import ${dottedName(...found)};".`;
}

export function hintForName(name: string, scope: Scope): string | undefined {
  if (scope.owner?.instanceMembers.has(name)) return "Static code can't reach an instance member.";
  return hintForGlobal(name, scope) ?? didYouMean(name, [...localNames(scope), ...globalNames(scope)]);
}

export function hintForType(name: string, scope: Scope): string | undefined {
  return hintForGlobal(name, scope) ?? didYouMean(name, globalNames(scope));
}

function hintForGlobal(name: string, scope: Scope): string | undefined {
  const [hidden] = findImported(name, scope);
  return hidden ? `${dottedName(hidden.packageName, name)} is not public.` : importHint(name, scope);
}

export function hintForMember(name: string, type: ClassDefinition, isStatic: boolean): string | undefined {
  const holder = [...supertypesOf(type)].find((each) => each.staticMembers.has(name));
  if (holder && holder.tag !== "Object") return `It is a static member: write ${holder.name}.${name}.`;
  if (isStatic && instanceNames(type).includes(name)) return "It is an instance member.";
  return didYouMean(name, isStatic ? type.staticMembers.keys() : instanceNames(type));
}
