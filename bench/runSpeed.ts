import { readdirSync } from "node:fs";
import { join } from "node:path";
import { distFile, packageRoot } from "../src/util/packageFiles.js";
import { printTable, sideBySide, timeNode, whole } from "./measure.js";

export const workloadsFolder: string = join(packageRoot, "bench", "workloads");

/** Each workload against its twin in plain JavaScript. Both time themselves, and must agree on the checksum. */
export function benchWorkloads(filter: RegExp, runs: number): void {
  const names = readdirSync(workloadsFolder).filter((name) => filter.test(name));
  const times = names.map((name) => timeWorkload(join(workloadsFolder, name), runs));
  const mean = (column: number): string =>
    Math.exp(times.reduce((sum, time) => sum + Math.log(time[column] / time[0]), 0) / times.length).toFixed(2);
  printTable("Workloads, in ms and as a ratio to JavaScript by hand", [
    ["workload", "by hand", "checks", "ratio", "no checks", "ratio"],
    ...times.map(([byHand, ...ours], at) => [
      names[at],
      whole(byHand),
      ...ours.flatMap((ms) => [whole(ms), (ms / byHand).toFixed(2)]),
    ]),
    ["geometric mean", "", "", mean(1), "", mean(2)],
  ]);
}

function timeWorkload(folder: string, runs: number): number[] {
  let expected: string | undefined;
  const measure = (args: string[]) => (): number => {
    const { stdout } = timeNode(args);
    const [, checksum, ms] = /^checksum (.*)\nms (.*)/m.exec(stdout) ?? [];
    expected ??= checksum;
    if (!checksum || checksum !== expected) throw new Error(`${folder} should print checksum ${expected}:\n${stdout}`);
    return Number(ms);
  };
  const run = [distFile("cli.cjs"), "run", join(folder, "Test.as")];
  return sideBySide(runs, [[join(folder, "by-hand.mjs")], [...run, "--checks"], [...run, "--no-checks"]].map(measure));
}

export function benchStartUp(runs: number): void {
  const folder = join(packageRoot, "bench", "start-up");
  const run = (file: string): string[] => [distFile("cli.cjs"), "run", join(folder, file)];
  const commands = new Map([
    ["an empty Node script", [join(folder, "empty.cjs")]],
    ["as3ts run, a one-line script", run("Script.as")],
    ["as3ts run, a one-line Sprite", run("Document.as")],
  ]);
  // The first run after a build fills the code caches.
  timeNode(run("Document.as"));
  const times = sideBySide(
    runs * 5,
    [...commands.values()].map((args) => () => timeNode(args).ms),
  );
  printTable("Start-up", [
    ["command", "ms", "ratio"],
    ...[...commands.keys()].map((name, at) => [name, whole(times[at]), (times[at] / times[0]).toFixed(2)]),
  ]);
}
