/** npm run bench -- [source folder]. Every figure is a median, and every ratio is measured side by side. */
import { Command, Option } from "commander";
import { resolve } from "node:path";
import { wholeNumber } from "../src/cli/options.js";
import { benchCompileSpeed } from "./compileSpeed.js";
import { benchRenderer } from "./renderer/benchRenderer.js";
import { benchStartUp, benchWorkloads, workloadsFolder } from "./runSpeed.js";

interface Flags {
  only?: string[];
  filter?: string;
  runs: number;
}

const PARTS: Record<string, (folder: string, flags: Flags) => void | Promise<void>> = {
  compile: (folder, { runs }) => benchCompileSpeed(folder, runs),
  workloads: (_, { filter, runs }) => benchWorkloads(new RegExp(filter ?? ""), runs),
  "start-up": (_, { runs }) => benchStartUp(runs),
  renderer: (_, { runs }) => benchRenderer(runs),
};

await new Command("npm run bench --")
  .argument("[folder]", "the sources whose compilation is timed", resolve(workloadsFolder, "particles"))
  .addOption(new Option("--only <parts...>", "run just these parts").choices(Object.keys(PARTS)))
  .option("-f, --filter <pattern>", "run only the workloads whose names match a regular expression")
  .option("--runs <count>", "how many times to measure each", wholeNumber(1), 3)
  .action(async (folder: string, flags: Flags) => {
    for (const part of flags.only ?? Object.keys(PARTS)) await PARTS[part](resolve(folder), flags);
  })
  .parseAsync();
