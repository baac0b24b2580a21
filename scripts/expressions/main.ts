/** Writes the generated program to a folder or, given another player's output of it, lists where ours differs. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { distFile } from "../../src/util/packageFiles.js";
import { generateProgram } from "./generate.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "20000" } },
});
const [folder, referenceFile] = positionals;
if (!folder) {
  console.error("usage: npm run expressions -- <folder> [reference-output] [--seed N] [--count N]");
  process.exit(2);
}

const { files, samples } = generateProgram(Number(values.seed), Number(values.count));
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

if (referenceFile) {
  const args = [distFile("cli.cjs"), "run", join(folder, "Test.as"), "--no-strict"];
  const ours = execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 28 }).split("\n");
  const theirs = readFileSync(referenceFile, "utf8").split(/\r?\n/);
  const differing = [...samples.keys()].filter((index) => ours[index] !== theirs[index]);
  for (const index of differing) console.log(`${samples[index]}: ${ours[index]} should be ${theirs[index]}`);
  console.log(`${samples.length - differing.length} of ${samples.length} samples agree`);
  process.exitCode = differing.length > 0 ? 1 : 0;
}
