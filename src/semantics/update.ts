/**
 * Brings an analysis up to date with its sources. A file whose outline is the same keeps its definitions and is checked
 * again alone. Any other changed file is dropped, with each file that can see it, and loads again when it is asked for.
 */
import type { Analysis } from "./Analysis.js";
import type { LoadedSource } from "./analyze.js";
import { outlineOf } from "./outline.js";
import { isBroken, type SourceUnit } from "./SourceUnit.js";

/** `filesMoved` says that a file may have appeared or gone. */
export function dropOrRenewChanged(analysis: Analysis, filesMoved: boolean): void {
  const edited = new Map<SourceUnit, LoadedSource>();
  const stale = new Set<SourceUnit>();
  for (const [path, unit] of analysis.units) {
    const loaded = analysis.sources.load(path);
    if (loaded.modulePath !== unit.modulePath) stale.add(unit);
    else if (loaded.tree === unit.tree) continue;
    else if (unit.foreign || loaded.foreign) stale.add(unit);
    else if (unit.isBroken || isBroken(loaded) || outlineOf(loaded) !== outlineOf(unit)) stale.add(unit);
    else edited.set(unit, loaded);
  }
  if (filesMoved || stale.size > 0) {
    const changed = analysis.findAgain();
    for (const unit of changed.length > 0 ? analysis.units.values() : []) {
      if (changed.some((lookup) => unit.lookups.has(lookup))) stale.add(unit);
    }
  }
  for (const unit of withDependents(stale, analysis)) {
    edited.delete(unit);
    analysis.drop(unit);
  }
  for (const [unit, loaded] of edited) analysis.renew(unit, loaded);
}

function withDependents(units: Set<SourceUnit>, analysis: Analysis): Set<SourceUnit> {
  if (units.size === 0) return units;
  const dependents = new Map([...analysis.units.values()].map((unit) => [unit, [] as SourceUnit[]]));
  for (const unit of dependents.keys()) for (const other of unit.consulted) dependents.get(other)?.push(unit);
  for (const unit of units) for (const dependent of dependents.get(unit)!) units.add(dependent);
  return units;
}

/** Drops the files that a first analysis would not have loaded. */
export function dropUnreached(analysis: Analysis, entries: readonly string[]): void {
  const reached = new Set(entries.map((path) => analysis.load(path)));
  for (const unit of reached) for (const other of unit.consulted) reached.add(other);
  for (const unit of analysis.units.values()) if (!reached.has(unit)) analysis.drop(unit);
}
