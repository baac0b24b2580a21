import { printTable, whole } from "../measure.js";
import { coldBuild, folderOf, medianCost } from "./builds.js";
import { manyFiles, oneLongFile } from "./sampleProject.js";

const SIZES = [100_000, 1_000_000];
const SHAPES = { "small classes": manyFiles, "one class": oneLongFile };

/** Cold builds of generated sources, at one size and at ten times that. */
export function benchScaling(runs: number): void {
  const rows = Object.entries(SHAPES).map(([name, generate]) => {
    const folders = SIZES.map((lines) => folderOf(generate(lines)));
    const rounds = Array.from({ length: runs }, () => folders.map(coldBuild));
    const [small, large] = folders.map((_, at) => medianCost(rounds.map((round) => round[at])));
    const growth = (from: number, to: number): string[] => [whole(from), whole(to), (to / from).toFixed(1)];
    return [name, ...growth(small.ms, large.ms), ...growth(small.megabytes, large.megabytes)];
  });
  printTable(`From ${whole(SIZES[0])} lines to ${whole(SIZES[1])}`, [
    ["sources", "ms", "ms", "ratio", "peak MB", "peak MB", "ratio"],
    ...rows,
  ]);
}
