import { join } from "node:path";
import { expect, test } from "vitest";
import { Compiler, loadProject } from "../../dist/index.js";
import { as3ts, folderWith, installInto, typeCheck } from "../support/built.js";

const program = {
  "Main.as": `package { import js.*; public class Main { public function Main() {
    var counter:Counter = new Loud(2.9);
    trace(counter.next(), counter is Counter, Counter.LIMIT, largest(1, 5), half(3), settings.name);
    try { new Absent(); } catch (error:Error) { trace(error.message.indexOf("NoSuchGlobal") >= 0); }
  } } }`,
  "Loud.as": `package { import js.Counter; public class Loud extends Counter {
    public function Loud(start:int) { super(start); }
    override public function next():int { return super.next() * 10; } } }`,
  "js/Counter.as": `package js { [Native(module="counting")] public class Counter {
    public static const LIMIT:int; public native function Counter(start:int); public native function next():int; } }`,
  "js/largest.as": 'package js { [Native(global="Math.max")] public native function largest(...numbers):Number; }',
  "js/half.as":
    'package js { [Native(module="./tools.ts", name="tools.half")] public native function half(n:Number):Number; }',
  "js/settings.as": 'package js { [Native(module="counting", name="default")] public const settings:Object; }',
  "js/Absent.as": 'package js { [Native(global="NoSuchGlobal")] public class Absent {} }',
  "js/tools.ts": "export const tools = { by: 2, half(n: number): number { return n / this.by; } };",
  "node_modules/counting/package.json":
    '{ "name": "counting", "type": "module", "exports": { "import": "./index.js" } }',
  "node_modules/counting/index.js": `export default { name: "counting" };
    export class Counter { static LIMIT = 9; #n; constructor(n) { this.#n = n; } next() { return ++this.#n; } }`,
};

test("AS3 calls, constructs and extends what comes from a package, a file or a global", () => {
  const root = folderWith(program);
  expect(as3ts(["run", "Main.as"], root)).toEqual({
    status: 0,
    stdout: "30 true 9 5 1.5 counting\ntrue\n",
    stderr: "",
  });
  installInto(root);
  as3ts(["build", "Main.as", "-o", "out"], root);
  expect(typeCheck(join(root, "out"))).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  ['[Native(module="a", global="b")] public class A {}', "invalid-native"],
  ['[Native(global="a; alert(1)")] public class A {}', "invalid-native"],
  ['[Native(modul="a")] public class A {}', "invalid-native"],
  ['[Native(global="a")] public var A:int;', "invalid-native"],
  ['public class A { [Native(global="a")] public native function f():void; }', "invalid-native"],
  ['[Native(global="a")] public class A { public function f():void { trace(1); } }', "native-with-code"],
  ['[Native(module="./gone.js")] public class A {}', "import-not-found"],
])("%s is an error", (declaration, code) => {
  const root = folderWith({ "A.as": `package { ${declaration} }` });
  expect(new Compiler(loadProject(join(root, "A.as"))).check().diagnostics.map((each) => each.code)).toEqual([code]);
});
