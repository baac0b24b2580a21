import { spawnSync } from "node:child_process";

export interface Timed {
  readonly stdout: string;
  readonly stderr: string;
  /** Wall time, from starting Node to its exit. */
  readonly ms: number;
}

/** Runs Node in a process of its own, and throws if it fails. */
export function timeNode(args: readonly string[]): Timed {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`node ${args.join(" ")} ended with status ${status}:\n${stderr.slice(-4000)}`);
  return { stdout, stderr, ms: performance.now() - start };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of each measure. They take turns, so that a busy moment of the machine weighs on all alike. */
export function sideBySide(runs: number, measures: readonly (() => number)[]): number[] {
  const rounds = Array.from({ length: runs }, () => measures.map((measure) => measure()));
  return measures.map((_, at) => median(rounds.map((round) => round[at])));
}

export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  console.log([title, ...rows.map((row) => `  ${row.map(pad).join("   ")}`), ""].join("\n"));
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en");
