import { join } from "node:path";
import { expect, test } from "vitest";
import { Compiler, diskHost, loadProject, run } from "../../dist/index.js";
import { folderWith, writeTree } from "../support/built.js";

async function outputOf(compiler) {
  const lines = [];
  const { status } = await run(compiler, { trace: (line) => lines.push(line) });
  return status === 0 ? lines : status;
}

test("a compiler reads again only the files that it is told have changed", async () => {
  const root = folderWith({
    "main.as": 'trace(Words.first); include "more.as";',
    "Words.as": 'package { public class Words { public static var first:String = "one"; } }',
  });
  const reads = [];
  const host = { ...diskHost, read: (path) => (reads.push(path), diskHost.read(path)) };
  const compiler = new Compiler(loadProject(join(root, "main.as"), { host }));
  expect(await outputOf(compiler)).toBe(1);

  for (const word of ["two", "three"]) {
    writeTree(root, { "more.as": `trace("${word}");` });
    compiler.invalidate(join(root, "more.as"));
    reads.length = 0;
    expect(await outputOf(compiler)).toEqual(["one", word]);
    expect(reads).toEqual([join(root, "more.as")]);
  }
});

test("two runs in one process share no state", async () => {
  const root = folderWith({ "main.as": "trace(Object.prototype.seen); Object.prototype.seen = true;" });
  const compiler = new Compiler(loadProject(join(root, "main.as")));
  expect([await outputOf(compiler), await outputOf(compiler)]).toEqual([["undefined"], ["undefined"]]);
});

test.each([
  ["", ["script", "TypeError: Error #2023: Class Main$ must inherit from Sprite to link to the root."]],
  ['public function Main() { trace("made"); }', ["script", "made"]],
])("a document class that is no Sprite is refused only when it has no constructor: {%s}", async (body, lines) => {
  const root = folderWith({ "Main.as": `package { public class Main { ${body} } } trace("script");` });
  expect(await outputOf(new Compiler(loadProject(join(root, "Main.as"))))).toEqual(lines);
});
