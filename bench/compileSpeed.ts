import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { distFile } from "../src/compiler/packageFiles.js";
import { displayPath } from "../src/project/paths.js";
import { median, printTable, timeNode, whole } from "./measure.js";

const REPORT_PEAK = `process.on("exit", () => require("fs").writeSync(1, String(process.resourceUsage().maxRSS)));`;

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

/** A cold `build --target js` of every file in a folder, with source maps, into an empty folder each time. */
export function benchCompileSpeed(input: string, runs: number): void {
  const scratch = mkdtempSync(join(tmpdir(), "as3ts-bench-"));
  try {
    const preload = join(scratch, "peak.cjs");
    writeFileSync(preload, REPORT_PEAK);
    const repeat = <Result>(once: (out: string) => Result): Result[] =>
      Array.from({ length: runs }, () => once(mkdtempSync(join(scratch, "out-"))));
    const command = ["-r", preload, distFile("cli.js"), "build", input, "--library", "--target", "js", "--quiet"];
    const builds = repeat((out) => timeNode([...command, "-o", out]));
    const samples = repeat((out): Phases =>
      JSON.parse(timeNode(["--input-type=module", "-e", TIME_PHASES, input, out]).stdout),
    );

    const [{ phases, lines, files }] = samples;
    const row = (name: string, ms: number): string[] => [name, whole(ms), whole((lines / ms) * 1000)];
    const peak = median(builds.map(({ stdout }) => Number(stdout))) / 1024;
    printTable(
      `Compiling ${displayPath(input)}: ${whole(files)} files, ${whole(lines)} lines, ${whole(peak)} MB at peak`,
      [
        ["phase", "ms", "lines/s"],
        ...Object.keys(phases).map((name) => row(name, median(samples.map((sample) => sample.phases[name])))),
        row("the whole command", median(builds.map(({ ms }) => ms))),
      ],
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
