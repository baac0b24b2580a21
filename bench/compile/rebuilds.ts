import { spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { Compiler } from "../../src/compiler/Compiler.js";
import { loadProject } from "../../src/project/loadProject.js";
import { median, printTable, whole } from "../measure.js";
import { buildArguments, coldBuild, medianCost, scratchFolder } from "./builds.js";
import { compareWithCleanBuilds, Editor, inBody } from "./randomEdits.js";

const TIMED_EDITS = 21;
const PAUSE_MS = 250;

function copyOf(input: string): string {
  const folder = scratchFolder();
  cpSync(input, folder, { recursive: true });
  return folder;
}

/** Adds a statement to one random method after another, under a running `build --watch`. */
export async function benchRebuilds(input: string, runs: number): Promise<void> {
  const folder = copyOf(input);
  const cold = medianCost(Array.from({ length: runs }, () => coldBuild(folder))).ms;
  const child = spawn(process.execPath, [...buildArguments(folder, scratchFolder()), "--watch"]);
  const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  const nextMatch = async (pattern: RegExp): Promise<RegExpExecArray> => {
    for (;;) {
      const { value, done } = await lines.next();
      if (done || /Nothing was written|as3ts failed/.test(value)) throw new Error(`build --watch failed: ${value}`);
      const match = pattern.exec(value);
      if (match) return match;
    }
  };

  const rebuilds: number[] = [];
  const waits: number[] = [];
  try {
    await nextMatch(/^Watching/);
    const editor = new Editor(folder, 1);
    while (rebuilds.length < TIMED_EDITS) {
      await sleep(PAUSE_MS);
      if (editor.edit(inBody(({ id }) => `trace(${id} / 3);`)).size === 0) throw new Error(`${input} has no method.`);
      const saved = performance.now();
      rebuilds.push(Number((await nextMatch(/ in (\d+) ms$/))[1]));
      waits.push(performance.now() - saved);
    }
  } finally {
    child.kill();
  }
  const row = (name: string, ms: number): string[] => [name, whole(ms), (cold / ms).toFixed(1)];
  printTable(`Editing a method's body under build --watch, ${TIMED_EDITS} times`, [
    ["", "ms", "cold build / this"],
    row("cold build", cold),
    row("rebuild and write, median", median(rebuilds)),
    row("rebuild and write, slowest", Math.max(...rebuilds)),
    row("from saving to written, median", median(waits)),
  ]);
}

/** Sets a failing exit status if any rebuild differs from a clean build. */
export function benchRandomEdits(input: string, edits: number): void {
  const folder = copyOf(input);
  const open = (): Compiler => new Compiler(loadProject(folder, { library: true }));
  const { kinds, differences } = compareWithCleanBuilds({ folder, scratch: scratchFolder(), seed: 1, edits, open });
  printTable(`${edits} random edits: ${differences.length} differences from clean builds`, [
    ["edit", "compiled", "refused, and undone"],
    ...[...kinds].sort().map(([kind, { built, refused }]) => [kind, whole(built), whole(refused)]),
  ]);
  for (const difference of differences) console.error(difference);
  if (differences.length > 0) process.exitCode = 1;
}
