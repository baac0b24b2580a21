import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import vitePlugin from "../../dist/vite.js";
import { as3ts, folderWith, installInto, node, packageRoot, writeTree } from "../support/built.js";
import { bundlers, example, vite } from "./bundlers.js";

function project(files: Record<string, string>) {
  const root = folderWith({ "package.json": '{ "type": "module" }', ...files });
  installInto(root);
  return root;
}

const tsc = (root: string) => node([join(packageRoot, "node_modules/typescript/bin/tsc")], root);

describe.each(bundlers)("$name", (bundler) => {
  test("a program that only traces is small, and runs under Node", async () => {
    const root = project({
      "main.js": 'import { Hello } from "./src/Hello.as"; new Hello();',
      "src/Hello.as": 'package { public class Hello { public function Hello() { trace("Hello", this, 1 / 4); } } }',
    });
    await bundler.build(root, "main.js");
    expect(node(["dist/main.js"], root).stdout).toBe("Hello [object Hello] 0.25\n");
    expect(gzipSync(readFileSync(join(root, "dist/main.js"))).length).toBeLessThanOrEqual(5000);
  });

  test("bundles two programs, a library outside the root, a cycle, a ported class and an npm package", async () => {
    const library = folderWith({
      "lib/Base.as": `package lib { public class Base {
        public function Base() { trace(label()); }
        protected function label():String { return "base"; }
        public static function make():Base { return new Leaf(); } } }`,
      "lib/Leaf.as": "package lib { public class Leaf extends Base {} }",
    });
    const main = (name: string) =>
      `package { import lib.Base; public class Main { public function Main() { trace("${name}", Base.make(), CONFIG::word); } } }`;
    const root = project({
      "main.js": `import { Main } from "./one/Main.as"; import { Main as Other } from "./two/Main.as";
        import { Late } from "./one/Late.as";
        new Main(); new Other(); new Late();`,
      "one/Main.as": main("one"),
      "two/Main.as": main("two"),
      "one/Late.as": `package { import lib.Base; public class Late extends Base {
        private var word:String = shout("late"); override protected function label():String { return word; } } }`,
      "one/shout.as":
        'package { [Native(module="loud", name="default")] public native function shout(text:String):String; }',
      "node_modules/loud/package.json": '{ "name": "loud", "type": "module", "exports": "./index.js" }',
      "node_modules/loud/index.js": "export default (text) => text.toUpperCase();",
      "as3ts.config.json": JSON.stringify({
        version: 1,
        sourcePaths: [library],
        defines: { "CONFIG::word": "'file'" },
      }),
    });
    expect(as3ts(["port", "one/Late.as", "--main", "one/Main.as"], root).status).toBe(0);
    rmSync(join(root, "one/Late.as"));
    await bundler.build(root, "main.js", { defines: { "CONFIG::word": "'option'" } });
    expect(node(["dist/main.js"], root).stdout).toBe(
      "base\none [object Leaf] option\nbase\ntwo [object Leaf] option\nLATE\n",
    );
  });

  test("keeps a Flash class that is only found by name", async () => {
    const root = project({
      "main.js": 'import { Main } from "./Main.as"; new Main();',
      "Main.as": `package { import flash.utils.getDefinitionByName; public class Main {
        public function Main() { trace(getDefinitionByName("flash.geom::Point")); } } }`,
    });
    await bundler.build(root, "main.js");
    expect(node(["dist/main.js"], root).stdout).toBe("[class Point]\n");
  });

  test("an error fails the build, and names its AS3 line", async () => {
    const root = project({
      "main.js": 'import { A } from "./A.as"; new A();',
      "A.as": "package {\npublic class A extends Nothing {} }",
    });
    await expect(bundler.build(root, "main.js")).rejects.toThrow(/A\.as:2:24: error unknown-type/);
  });
});

test("the example plays under Node from its bundle, with its stage, its asset and its classes' names", async () => {
  const root = example("bundlers", {
    "src/game/greeting.txt": "long way\n",
    "headless.js": `import { runHeadless } from "as3ts/host/node"; import { Game } from "./src/game/Game.as";
      await runHeadless(Game, { frames: 2, screenshot: "frame.png" });`,
  });
  await vite.build(root, "headless.js");
  expect(readdirSync(join(root, "dist/assets")).filter((name) => name.startsWith("greeting"))).toHaveLength(1);
  expect(readFileSync(join(root, "dist/main.js"), "utf8")).not.toMatch(/chevrotain|sourcemap-codec/);
  const { stdout } = node(["dist/main.js"], root);
  expect(stdout).toMatch(/long way \[object Ball\]\n$/);
});

test("a production build leaves out the costly methods that nothing names, and says so if one is reached", async () => {
  const root = project({
    "main.js": 'import { Main } from "./Main.as"; new Main(process.argv[2]);',
    "Main.as": `package { import flash.utils.ByteArray; public class Main { public function Main(method:String) {
      var bytes:ByteArray = new ByteArray(); var kind:String = "Object";
      bytes["write" + kind]({ a: 1 }); bytes[method](); trace(bytes.length); } } }`,
  });
  const size = () => readFileSync(join(root, "dist/main.js")).length;
  await vite.build(root, "main.js", { trimRuntime: false });
  const whole = size();
  expect(node(["dist/main.js", "deflate"], root).stdout).toMatch(/^\d+\n$/);
  await vite.build(root, "main.js");
  expect(size()).toBeLessThan(whole - 30_000);
  expect(node(["dist/main.js", "toString"], root).stdout).toBe("8\n");
  expect(node(["dist/main.js", "deflate"], root).stderr).toContain("was left out of this bundle");
});

test("an import that the search can't see is compiled rightly, or refused if it changes what is already bundled", async () => {
  const root = project({
    "main.js": 'import "./Base.as"; import("./lazy.js");',
    "lazy.js": 'import { Sub } from "./Sub\\x2eas"; new Sub();',
    "Base.as": "package { public class Base { public function Base() { show(); } public function show():void {} } }",
    "Sub.as":
      "package { public class Sub extends Base { private var n:int = 1; override public function show():void { trace(n); } } }",
  });
  // The bundler loads modules in no fixed order. If Sub comes before Base's code, nothing is stale and the build is right.
  const outcome = await vite.build(root, "main.js").then(() => node(["dist/main.js"], root).stdout, String);
  expect(outcome).toMatch(/import-found-late|^1\n$/);
  await vite.build(root, "main.js", { entries: ["Sub.as"] });
  expect(node(["dist/main.js"], root).stdout).toBe("1\n");
});

test("a watching build recovers when a missing class is added", async () => {
  const root = project({
    "main.js": 'import { A } from "./A.as"; new A();',
    "A.as": "package { public class A { public function A() { trace(new B()); } } }",
  });
  const rolldownOptions = { input: join(root, "main.js"), output: { entryFileNames: "main.js" } };
  const settings = { watch: {}, modulePreload: false, rolldownOptions };
  const watcher: any = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [vitePlugin()],
    build: settings,
  });
  onTestFinished(() => watcher.close());
  await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve(code)));
  writeTree(root, { "B.as": "package { public class B {} }" });
  await expect.poll(() => node(["dist/main.js"], root).stdout, { timeout: 30_000, interval: 300 }).toBe("[object B]\n");
});

test("tsc sees the types of an import of AS3", () => {
  const root = example("bundlers", {
    "src/wrong.ts": 'import { Body } from "./game/Body.as";\nBody.create().fall("floor");\nBody.create().x = 1;\n',
  });
  expect(as3ts(["types"], root).status).toBe(0);
  expect(readFileSync(join(root, ".as3ts/types/src/game/Game.as.d.ts"), "utf8")).toContain("/** A ball that bounces");
  expect(tsc(root).stdout.trim().split("\n")).toEqual([expect.stringMatching(/^src\/wrong\.ts\(2,20\): error TS2345/)]);

  rmSync(join(root, "src/wrong.ts"));
  writeTree(root, { "src/main.js": "" });
  as3ts(["types"], root);
  expect(readdirSync(join(root, ".as3ts/types/src/game"))).toEqual([]);
});
