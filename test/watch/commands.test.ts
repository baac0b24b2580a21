import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { cli, folderWith, writeTree } from "../support/built.js";

vi.setConfig({ testTimeout: 90_000 });
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

async function watching(args: string[], cwd: string) {
  const child = spawn(process.execPath, [cli, ...args, "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  const printed = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (printed.stdout += text));
  child.stderr.on("data", (text) => (printed.stderr += text));
  await eventually(() => expect(printed.stderr).toContain("Watching for changes"));
  return printed;
}

const main = (body: string, members = "") =>
  `package { public class Main { ${members} public function Main() { ${body} } } }`;
const words = (name: string, word: string) =>
  `package { public class ${name} { public static function say():void { trace("${word}"); } } }`;

test("build --watch follows saves, errors, renamed files, includes and assets", async () => {
  const root = folderWith({ "src/Main.as": main("Words.say();"), "src/Words.as": words("Words", "one") });
  const output = (path: string) => readFileSync(join(root, "out", path), "utf8");
  const printed = await watching(["build", "src/Main.as", "-o", "out"], root);
  const firstWritten = statSync(join(root, "out/Main.ts")).mtimeMs;

  writeTree(root, { "src/Words.as.tmp": words("Words", "two") });
  renameSync(join(root, "src/Words.as.tmp"), join(root, "src/Words.as"));
  await eventually(() => expect(output("Words.ts")).toContain("two"));

  writeTree(root, { "src/Words.as": words("Words", 'three"') });
  await eventually(() => expect(printed.stderr).toContain("Nothing was written"));
  expect(output("Words.ts")).toContain("two");
  writeTree(root, { "src/Words.as": words("Words", "three") });
  await eventually(() => expect(output("Words.ts")).toContain("three"));
  expect(statSync(join(root, "out/Main.ts")).mtimeMs).toBe(firstWritten);

  rmSync(join(root, "src/Words.as"));
  writeTree(root, { "src/Terms.as": words("Terms", "four"), "more.as": 'trace("five");', "src/data.bin": "six" });
  const embed = '[Embed(source="data.bin", mimeType="application/octet-stream")] private var Data:Class;';
  writeTree(root, { "src/Main.as": main('Terms.say(); include "../more.as";', embed) });
  await eventually(() => expect(output("Main.ts")).toContain("five"));
  expect(existsSync(join(root, "out/Words.ts"))).toBe(false);

  const asset = () => readdirSync(join(root, "out"), { recursive: true }).find((path) => `${path}`.endsWith(".bin"));
  await eventually(() => {
    writeTree(root, { "more.as": 'trace("seven");', "src/data.bin": "eight" });
    expect([output("Main.ts").includes("seven"), output(`${asset()}`)]).toEqual([true, "eight"]);
  });
});

test("build --watch follows the project file and the config file, and outlives their errors", async () => {
  const project = (value: number) =>
    JSON.stringify({
      mainClass: "Main",
      compilerOptions: { "source-path": ["src"], define: [{ name: "APP::level", value }] },
    });
  const root = folderWith({ "asconfig.json": project(111), "src/Main.as": main("trace(APP::level);") });
  const output = () => readFileSync(join(root, "out/Main.ts"), "utf8");
  const printed = await watching(["build", ".", "-o", "out"], root);
  expect(output()).toContain("111");

  writeTree(root, { "asconfig.json": "{" });
  await eventually(() => expect(printed.stderr).toMatch(/asconfig\.json:1:\d+/));
  writeTree(root, { "asconfig.json": project(222) });
  await eventually(() => expect(output()).toContain("222"));
  writeTree(root, { "as3ts.config.json": '{ "version": 1, "defines": { "APP::level": "333" } }' });
  await eventually(() => expect(output()).toContain("333"));
});

test("check --watch prints a line of JSON after each change, and starts on a program with errors", async () => {
  const root = folderWith({ "Main.as": main("Words.say();") });
  const printed = await watching(["check", "Main.as", "--format", "json"], root);
  const verdicts = () =>
    printed.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).ok);
  await eventually(() => expect(verdicts()).toEqual([false]));
  writeTree(root, { "Words.as": words("Words", "one") });
  await eventually(() => expect(verdicts().at(-1)).toBe(true));
});

test("serve follows the flashvars of the config file", async () => {
  const config = (who) => ({ "as3ts.config.json": JSON.stringify({ version: 1, parameters: { who } }) });
  const root = folderWith({ "Main.as": main(""), ...config("first") });
  const child = spawn(process.execPath, [cli, "serve", "Main.as", "--port", "0"], { cwd: root });
  onTestFinished(() => void child.kill());
  const [line] = await once(child.stdout, "data");
  const page = async () => (await fetch(/http\S+/.exec(line)[0])).text();
  expect(await page()).toContain('"who":"first"');
  writeTree(root, config("second"));
  await eventually(async () => expect(await page()).toContain('"who":"second"'));
});
