/** npm run bench -- [source folder]. Every figure is a median, and every ratio is measured side by side. */
import { Command, Option } from "commander";
import { resolve } from "node:path";
import { wholeNumber } from "../src/cli/options.js";
import { benchBundles } from "./bundleSize.js";
import { folderOf } from "./compile/builds.js";
import { benchColdBuild } from "./compile/coldBuild.js";
import { benchRandomEdits, benchRebuilds } from "./compile/rebuilds.js";
import { manyFiles } from "./compile/sampleProject.js";
import { benchScaling } from "./compile/scaling.js";
import { benchRenderer } from "./renderer/benchRenderer.js";
import { benchStartUp, benchWorkloads } from "./runSpeed.js";

interface Flags {
  only?: string[];
  filter?: string;
  runs: number;
  edits: number;
  peer?: string;
  sourcePath?: string[];
}

const SAMPLE_LINES = 20_000;

const PARTS: Record<string, (folder: string, flags: Flags) => void | Promise<void>> = {
  compile: (folder, { runs, peer }) => benchColdBuild(folder, runs, peer),
  watch: (folder, { runs }) => benchRebuilds(folder, runs),
  edits: (folder, { edits }) => benchRandomEdits(folder, edits),
  scaling: (_, { runs }) => benchScaling(runs),
  workloads: (_, { filter, runs }) => benchWorkloads(new RegExp(filter ?? ""), runs),
  "start-up": (_, { runs }) => benchStartUp(runs),
  renderer: (_, { runs }) => benchRenderer(runs),
  bundle: (folder, { sourcePath = [] }) => benchBundles(folder, sourcePath),
};

await new Command("npm run bench --")
  .argument("[folder]", "the sources to compile and bundle (default: a generated project)")
  .addOption(new Option("--only <parts...>", "run just these parts").choices(Object.keys(PARTS)))
  .option("-f, --filter <pattern>", "run only the workloads whose names match a regular expression")
  .option("-I, --source-path <folders...>", "further source folders of the project whose bundle is measured")
  .option("--runs <count>", "how many times to measure each", wholeNumber(1), 3)
  .option("--edits <count>", "how many random edits to compare with clean builds", wholeNumber(1), 200)
  .option("--peer <script>", "a Node script that builds the folder, its argument, with another compiler")
  .action(async (given: string | undefined, flags: Flags) => {
    const folder = given ?? folderOf(manyFiles(SAMPLE_LINES));
    for (const part of flags.only ?? Object.keys(PARTS)) await PARTS[part](resolve(folder), flags);
  })
  .parseAsync();
