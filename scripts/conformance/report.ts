import { printable } from "../../src/diagnostics/print.js";
import { addTo } from "../../src/util/maps.js";
import type { Outcome } from "./runCase.js";

export type Results = ReadonlyMap<string, Outcome>;

const WIDEST_DETAIL = 260;

/** The failures grouped by cause, the largest group first, with up to `examples` cases of each. */
export function describeFailures(results: Results, examples: number): string[] {
  const groups = new Map<string, string[]>();
  for (const [name, { cause, detail }] of results) {
    if (!cause) continue;
    const line = printable(`    ${name}${detail ? `: ${detail.replaceAll("\n", " ").slice(0, WIDEST_DETAIL)}` : ""}`);
    addTo(groups, cause, line);
  }
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([cause, lines]) => [
      `${lines.length} x ${printable(cause)}`,
      ...lines.slice(0, examples),
      ...(lines.length > examples ? [`    and ${lines.length - examples} more`] : []),
    ]);
}

export function describeRate(results: Results): string {
  const passed = [...results.values()].filter(({ cause }) => !cause).length;
  return `${passed} of ${results.size} pass (${((passed / results.size) * 100).toFixed(1)}%)`;
}

/** The two ways in which a run can depart from the list of known failures. */
export function compareWithKnown(results: Results, known: ReadonlySet<string>): { broken: string[]; mended: string[] } {
  const names = [...results.keys()];
  return {
    broken: names.filter((name) => results.get(name)!.cause && !known.has(name)),
    mended: names.filter((name) => !results.get(name)!.cause && known.has(name)),
  };
}
