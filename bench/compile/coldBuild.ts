import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { distFile } from "../../src/util/packageFiles.js";
import { displayPath } from "../../src/util/paths.js";
import { median, printTable, timeNode, whole } from "../measure.js";
import { coldBuild, medianCost, scratchFolder, type Cost } from "./builds.js";

const GNU_TIME = "/usr/bin/time";

/** The same steps as the command's, through the API, which can tell the phases apart. */
const TIME_PHASES = `
  import { Compiler, loadProject, writeBuild } from ${JSON.stringify(pathToFileURL(distFile("index.js")))};
  const [input, out] = process.argv.slice(1);
  const start = performance.now();
  const compiler = new Compiler(loadProject(input, { library: true }));
  const loaded = performance.now();
  const build = compiler.build({ target: "js" });
  const built = performance.now();
  writeBuild(build, out, { target: "js" });
  const phases = { project: loaded - start, ...compiler.timings, "maps and files": performance.now() - built };
  const lines = build.files.reduce((sum, path) => sum + compiler.project.files.text(path).text.split("\\n").length, 0);
  console.log(JSON.stringify({ phases, lines, files: build.files.length }));
`;

interface Phases {
  phases: Record<string, number>;
  lines: number;
  files: number;
}

/** `peer` is a Node script that compiles the folder that it is given with another compiler. */
export function benchColdBuild(input: string, runs: number, peer: string | undefined): void {
  // The first run after `npm run build` fills V8's code cache, which holds nothing of any input.
  coldBuild(input);
  const rounds = Array.from({ length: runs }, () => ({
    ours: coldBuild(input),
    theirs: peer === undefined ? undefined : peerBuild(peer, input),
    sample: JSON.parse(timeNode(["--input-type=module", "-e", TIME_PHASES, input, scratchFolder()]).stdout) as Phases,
  }));

  const { phases, lines, files } = rounds[0].sample;
  const row = (name: string, ms: number): string[] => [name, whole(ms), whole((lines / ms) * 1000)];
  const ours = medianCost(rounds.map((round) => round.ours));
  const theirs = peer === undefined ? undefined : medianCost(rounds.map((round) => round.theirs!));
  printTable(`A cold build of ${displayPath(input)}: ${whole(files)} files, ${whole(lines)} lines`, [
    ["phase", "ms", "lines/s", "peak MB"],
    ...Object.keys(phases).map((name) => row(name, median(rounds.map(({ sample }) => sample.phases[name])))),
    [...row("the whole command", ours.ms), whole(ours.megabytes)],
    ...(theirs
      ? [
          [...row("the peer", theirs.ms), whole(theirs.megabytes)],
          ["the peer / as3ts", (theirs.ms / ours.ms).toFixed(1), "", (theirs.megabytes / ours.megabytes).toFixed(1)],
        ]
      : []),
  ]);
}

/** Only GNU time tells the peak memory of a process's children. Without it, that figure is NaN. */
function peerBuild(script: string, input: string): Cost {
  const hasTime = process.platform === "linux" && existsSync(GNU_TIME);
  const [command, ...args] = [...(hasTime ? [GNU_TIME, "-f", "%M"] : []), process.execPath, script, input];
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${script} ended with status ${status}:\n${stderr.slice(-4000)}`);
  return { ms: performance.now() - start, megabytes: hasTime ? Number(stderr.trim().split("\n").at(-1)) / 1024 : NaN };
}
