import type { Unit } from "../semantics/model.js";
import { factsOf } from "./facts.js";
import { components } from "./graph.js";

export interface Imported {
  /** The units that a module imports values from. */
  readonly all: ReadonlySet<Unit>;
  /** Those of them that it uses as it loads: its bases and interfaces. */
  readonly atLoad: ReadonlySet<Unit>;
}

/** Files that import each other through one generated module, which lists them in an order that works. */
export interface ImportCycle {
  readonly modulePath: string;
  readonly units: readonly Unit[];
}

/** An import cycle is harmless unless one of its modules uses another while it loads. This finds those that do. */
export function findHarmfulCycles(units: readonly Unit[], importsOf: (unit: Unit) => Imported): ImportCycle[] {
  return components(units, (unit) => importsOf(unit).all).flatMap((cycle) => {
    if (cycle.length === 1) return [];
    const members = new Set(cycle);
    const needs = (unit: Unit): Unit[] => [...importsOf(unit).atLoad].filter((each) => members.has(each));
    if (!cycle.some((unit) => runsAtLoad(unit) || needs(unit).length > 0)) return [];
    const byPath = cycle.toSorted((a, b) => (a.modulePath < b.modulePath ? -1 : 1));
    const codeLast = [...byPath.filter((unit) => !runsAtLoad(unit)), ...byPath.filter(runsAtLoad)];
    const ordered = components(codeLast, needs).flat();
    const needed = new Set(ordered.flatMap(needs));
    const base = ordered.find((unit) => needed.has(unit)) ?? ordered[0];
    return { modulePath: `${base.modulePath}.cycle`, units: ordered };
  });
}

function runsAtLoad(unit: Unit): boolean {
  return factsOf(unit).hasScript || unit.definitions.some((each) => each.kind === "variable" && !each.constant);
}
