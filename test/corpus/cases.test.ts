import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Compiler, loadProject, run, writeBuild } from "../../dist/index.js";
import { describeCommands } from "../../src/cli/commands.js";
import { projectOptionsOf } from "../../src/cli/options.js";
import { folderWith, installInto, packageRoot, typeCheck } from "../support/built.js";

const cases = join(packageRoot, "corpus/cases");
const names = readdirSync(cases).filter((name) => existsSync(join(cases, name, "output.txt")));

function runFlagsOf(words: string[]) {
  const command = describeCommands().commands.find((candidate) => candidate.name() === "run");
  return command.parse(["Test.as", ...words], { from: "user" }).opts();
}

/** A case's optional `flags` file holds flags of `as3ts run`, with paths that start at the case's folder. */
function open(name: string) {
  const file = (path: string) => join(cases, name, path);
  const flags = runFlagsOf(
    existsSync(file("flags")) ? readFileSync(file("flags"), "utf8").split(/\s+/).filter(Boolean) : [],
  );
  const options = projectOptionsOf({ ...flags, sourcePath: flags.sourcePath?.map(file), art: flags.art?.map(file) });
  const compiler = new Compiler(loadProject(file("Test.as"), options), { checks: flags.checks });
  return { compiler, flags, file };
}

describe("prints its output", () => {
  test.each(names)("%s", async (name) => {
    const { compiler, flags, file } = open(name);
    expect(compiler.check().diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    let output = "";
    const errors: string[] = [];
    await run(compiler, {
      frames: flags.frames,
      input: flags.input && JSON.parse(readFileSync(file(flags.input), "utf8")),
      parameters: flags.param,
      storageDirectory: folderWith(),
      trace: (line) => (output += `${line}\n`),
      onError: (report) => errors.push(report),
    });
    expect({ errors, output }).toEqual({ errors: [], output: readFileSync(file("output.txt"), "utf8") });
  });
});

test("the TypeScript of every case that mxmlc's strict mode accepts passes tsc", () => {
  const folder = folderWith();
  installInto(folder);
  for (const name of names) {
    const { compiler } = open(name);
    if (!compiler.project.strict) continue;
    const build = compiler.build({ target: "ts" });
    expect.soft(build.ok, name).toBe(true);
    writeBuild(build, join(folder, name));
  }
  expect(typeCheck(folder)).toMatchObject({ stdout: "", status: 0 });
});
