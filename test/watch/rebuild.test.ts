import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compareWithCleanBuilds } from "../../bench/compile/randomEdits.js";
import { manyFiles } from "../../bench/compile/sampleProject.js";
import { Compiler } from "../../src/compiler/Compiler.js";
import { loadProject } from "../../src/project/loadProject.js";
import { folderWith, writeTree } from "../support/built.js";

const SMALL = {
  "Main.as": `package { import part0.Thing1; public class Main { public function Main() { new Thing1().update(Keys.UP); } } }`,
  "Keys.as": `package { public class Keys { public static const UP:int = 38; private var held:int; } }`,
  "Clock.as": `package { public class Clock { private var at:int; public function tick():void { at++; } } }`,
};

test.each([
  ["a library", 1, { library: true }, true],
  ["a program", 2, { main: "Main" }, false],
])("after random edits to %s, a rebuild equals a clean build", { timeout: 120_000 }, (_, seed, options, checks) => {
  const folder = folderWith({ ...manyFiles(400), ...SMALL });
  const open = () => new Compiler(loadProject(folder, options), { incremental: true, checks });
  const { kinds, differences } = compareWithCleanBuilds({ folder, scratch: folderWith(), seed, edits: 40, open });
  expect(differences).toEqual([]);
  expect([...kinds.values()].filter(({ built }) => built > 0).length).toBeGreaterThan(8);
});

const main = (body: string) =>
  `package { public class Main { public function Main() { var clock:* = new Clock(); ${body} } } }`;
const clock = (members: string) => `package { public class Clock { ${members} } }`;

/** Gives a function that changes files, and says which modules were emitted again. */
function watched(files: Record<string, string>, checks = true) {
  const root = folderWith(files);
  const open = () => new Compiler(loadProject(join(root, "Main.as")), { incremental: true, checks });
  const compiler = open();
  let last = compiler.build();
  expect(last.diagnostics).toEqual([]);
  const texts = ({ modules, diagnostics }) => [modules.map(({ modulePath, code }) => [modulePath, code]), diagnostics];
  return (changes: Record<string, string | null>) => {
    for (const [path, text] of Object.entries(changes)) {
      if (text === null) rmSync(join(root, path));
      else writeTree(root, { [path]: text });
      compiler.invalidate(join(root, path));
    }
    const before = last.modules;
    last = compiler.build();
    expect(texts(last)).toEqual(texts(open().build()));
    const fresh = last.modules.filter((module) => module.unit && !before.includes(module));
    return last.ok ? fresh.map(({ modulePath }) => modulePath) : last.diagnostics.map(({ code }) => code);
  };
}

test("an edit to a body or a comment emits that file alone", () => {
  const change = watched({ "Main.as": main(""), "Clock.as": clock("public function set(at:int):void {}") });
  expect(change({ "Clock.as": clock("public function set(at:int):void { trace(at); }") })).toEqual(["Clock"]);
  expect(change({ "Clock.as": `/** Ticks. */\n\n${clock("public function set(at:int):void {}")}` })).toEqual(["Clock"]);
});

test("an edit that lets a Vector out emits the other files that have its type", () => {
  const files = {
    "Main.as": main("new Clock().times.push(1);"),
    "Clock.as": clock("public var times:Vector.<int> = new <int>[];"),
  };
  const change = watched(files, false);
  expect(change({ "Main.as": main("trace(new Clock().times);") })).toEqual(["Clock", "Main"]);
  expect(change({ "Main.as": files["Main.as"] })).toEqual(["Clock", "Main"]);
});

test("an edit to a body emits the other files whose plan it changes", () => {
  const change = watched({ "Main.as": main(""), "Clock.as": clock("public function set(at:int):void { trace(at); }") });
  expect(change({ "Main.as": main("clock.set(1.5);") })).toEqual(["Clock", "Main"]);
  expect(change({ "Main.as": main("clock.set(2.5);") })).toEqual(["Main"]);
  expect(change({ "Main.as": main("") })).toEqual(["Clock", "Main"]);
});

test("a changed declaration redoes the files that can see it, and no others", () => {
  const change = watched({ ...SMALL, "Main.as": main("trace(Keys.UP);") });
  expect(change({ "Keys.as": SMALL["Keys.as"].replace("int = 38", "Number = 0.5") })).toEqual(["Keys", "Main"]);
});

test("a file joins and leaves the program with the last use of it", () => {
  const change = watched({ ...SMALL, "Main.as": main("") });
  expect(change({ "Main.as": main("trace(Keys.UP);") })).toEqual(["Keys", "Main"]);
  expect(change({ "Main.as": main("") })).toEqual(["Main"]);
  expect(change({ "Main.as": main("trace(Keys.UP);") })).toEqual(["Keys", "Main"]);
});

test("a file that appears or goes changes what a name means", () => {
  const change = watched({ ...SMALL, "Main.as": main("trace(new Date());") });
  expect(change({ "Date.as": "package { public class Date {} }" })).toEqual(["Date", "Main"]);
  expect(change({ "Date.as": null })).toEqual(["Main"]);
  expect(change({ "Clock.as": null })).toEqual(["unknown-name"]);
  expect(change({ "Clock.as": clock("") })).toEqual(["Clock", "Main"]);
});

test("a file that defines a second name, or the wrong one, rebuilds as it builds", () => {
  const change = watched({ "Main.as": main(""), "Clock.as": clock("") });
  expect(change({ "Clock.as": "package { public class Watch {} }" })).toContain("package-mismatch");
  change({ "Clock.as": "package { public class Clock {} public class Hand {} }", "Main.as": main("new Hand();") });
  expect(change({ "Main.as": main("new Hand();").replace("new Clock()", "0") })).toEqual(["unknown-name"]);
});
