import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFiles } from "../../src/compiler/outputFiles.js";
import { distFile } from "../../src/util/packageFiles.js";
import { median, timeNode } from "../measure.js";

const REPORT_PEAK = `process.on("exit", () => require("fs").writeSync(1, String(process.resourceUsage().maxRSS)));`;

export interface Cost {
  readonly ms: number;
  /** Peak resident memory. */
  readonly megabytes: number;
}

/** An empty folder, which is removed when the process ends. */
export function scratchFolder(): string {
  return mkdtempSync(join((root ??= makeRoot()), "in-"));
}

let root: string | undefined;

function makeRoot(): string {
  const folder = mkdtempSync(join(tmpdir(), "as3ts-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function folderOf(files: Record<string, string>): string {
  const folder = scratchFolder();
  writeFiles(Object.entries(files).map(([path, text]) => [join(folder, path), text]));
  return folder;
}

export function buildArguments(input: string, out: string): string[] {
  return [distFile("cli.cjs"), "build", input, "--library", "--target", "js", "-o", out];
}

/** The whole command, for every file in a folder, with source maps and into an empty folder. */
export function coldBuild(input: string): Cost {
  const scratch = scratchFolder();
  const preload = join(scratch, "peak.cjs");
  writeFileSync(preload, REPORT_PEAK);
  const { ms, stdout } = timeNode(["-r", preload, ...buildArguments(input, join(scratch, "out")), "--quiet"]);
  rmSync(scratch, { recursive: true });
  return { ms, megabytes: Number(stdout) / 1024 };
}

export function medianCost(costs: readonly Cost[]): Cost {
  return { ms: median(costs.map(({ ms }) => ms)), megabytes: median(costs.map(({ megabytes }) => megabytes)) };
}
