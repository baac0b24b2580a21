import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Compiler, loadProject, writeBuild } from "../../dist/index.js";
import { folderWith, installInto, typeCheck } from "../support/built.js";
import { classWith, emit, traces } from "./compile.js";

const UNCHECKED = { checks: false };

const program = (body, members = "") =>
  classWith(`public var shared:Vector.<int> = new <int>[1, 2];
    public function Main() { var v:Vector.<int> = pass(shared), any:*, key:String = "shared"; ${body} }
    public function pass(list:Vector.<int>):Vector.<int> { return list; }
    public function kind(value:*):void { trace(value is Array); }
    ${members}`);

describe("a Vector type of which no value gets out", () => {
  it.each([
    ["v = new Vector.<int>(3, true);", "v = new Array<int>(3).fill(0);"],
    ["v = Vector.<int>([1.5, any]);", "v = [1.5 | 0, any | 0];"],
    ["v[0] += v.pop();", "v[0] = (v[0] + (v.pop() ?? 0)) | 0;"],
    ["v.length = 5; v.length = 0; v.length--;", "resize(v, 5, 0); v.length = 0;"],
    ["v = v.concat(shared).slice(1);", "v = v.concat(this.shared).slice(1);"],
    ["v.removeAt(0);", "removeAt(v, 0);"],
    ["var grid:Vector.<Vector.<int>> = new <Vector.<int>>[v]; grid[0][1] = 3;", "grid: int[][] = [v]; grid[0][1] = 3;"],
  ])("is an Array in %s", (body, expected) => {
    const { code } = emit(program(body), UNCHECKED).Main;
    expect(code).toContain("pass(list: int[]): int[]");
    expect(code).toContain(expected);
  });

  it("stays a Vector with checks on, in a library, and where other code uses the classes", () => {
    const folder = folderWith(program(""));
    const codeOf = (projectOptions, options) =>
      new Compiler(loadProject(projectOptions.library ? folder : `${folder}/Main.as`, projectOptions), options).build()
        .modules[0].code;
    expect(codeOf({}, UNCHECKED)).not.toContain("Vector");
    expect(codeOf({}, {})).toContain("Vector<int>");
    expect(codeOf({ library: true }, UNCHECKED)).toContain("Vector<int>");
    expect(codeOf({}, { checks: false, hasOutsideUsers: true })).toContain("Vector<int>");
  });

  it("takes null from an untyped value inside a try", async () => {
    const files = program(
      `try { v = any; (function (list:Vector.<int>):void { trace(list); })(null); } catch (e:*) {}`,
    );
    expect(await traces(files, UNCHECKED)).toEqual(["null"]);
  });
});

describe("a Vector is still no Array", () => {
  it.each([
    ["kind(v);"],
    ["any = v; kind(any);"],
    ["kind([v][0]);"],
    ["kind({ a: v }.a);"],
    ["kind(any || v);"],
    ["kind(v && v);"],
    ["kind(key ? v : 1);"],
    ["kind(shared = v);"],
    ["kind((1, v));"],
    ["kind(v.slice());"],
    ["kind(this[key]);"],
    ["any = this; kind(any.shared);"],
    ['kind(this["pass"](null) || this["own"]());', "public function own():Vector.<int> { return shared; }"],
    ['key = "own"; kind(this[key]());', "public function own():Vector.<int> { return shared; }"],
    ["any = own; kind(any());", "private function own():Vector.<int> { return shared; }"],
    ["any = this; kind(any.own);", "public function get own():Vector.<int> { return shared; }"],
    ["any = Main; kind(any.all);", "public static var all:Vector.<int> = new <int>[];"],
    ["kind((function ():Vector.<int> { return shared; })());"],
    ["with ({}) kind(v);"],
    ["any = this; with (any) kind(shared);"],
    ["old(v);", "function old(list:Vector.<int>):void { kind(arguments[0]); }"],
    ["all(v);", "function all(...lists):void { kind(lists[0]); }"],
    ["any = kind; any(v);"],
    ["kind(loose(v));", "function loose(list:Vector.<int>):* { return list; }"],
    ["v.length = 1; v.forEach(function (item:int, index:int, list:*):void { kind(list); });"],
    ["v.length = 1; v.forEach(function (...all):void { kind(all[2]); });"],
    ["for each (any in new <Vector.<int>>[v]) kind(any);"],
    ["any = 0; kind(new <Vector.<int>>[v][any]);"],
    ["any = new <Vector.<int>>[v]; kind(any[0]);"],
    ["kind(new <*>[v][0]);"],
    ["new <Vector.<int>>[v].some(function (item:*, index:int):Boolean { kind(item); return true; });"],
    ["try { throw v; } catch (error:*) { kind(error); }"],
    [
      "var bytes:ByteArray = new ByteArray(); bytes.writeObject(this); bytes.position = 0; any = bytes.readObject(); for each (any in any) kind(any);",
    ],
  ])("after %s", async (body, members) => {
    expect(await traces(program(body, members), UNCHECKED)).toEqual(["false"]);
  });

  it("and keeps its bounds and its fixed length inside a try", async () => {
    const attempt = (statement) =>
      traces(
        program(`v = new Vector.<int>(1, true); try { ${statement} } catch (e:Error) { trace(e.errorID); }`),
        UNCHECKED,
      );
    expect(await attempt("v[2] = 1;")).toEqual(["1125"]);
    expect(await attempt("v.push(1);")).toEqual(["1126"]);
    expect(await attempt("v.length = 2;")).toEqual(["1126"]);
  });

  it.each(["any = v;", "any = Vector.<int>; any = new any(1);", "var type:Class = int; any = new Vector.<type>(1);"])(
    "and coerces what untyped code stores in it after %s",
    async (start) => expect(await traces(program(`${start} any[0] = 2.5; trace(any[0]);`), UNCHECKED)).toEqual(["2"]),
  );
});

/** Many random uses of one Vector type. */
function exercise(type) {
  const value = fc.constantFrom("any", "nothing", "fraction");
  const index = fc.constantFrom("0", "1", "-1", "-9", "9");
  const steps = [
    value.map((item) => `v.push(${item})`),
    value.map((item) => `v[v.length >> 1] = ${item}`),
    value.map((item) => `v = Vector.<${type}>([${item}, 1])`),
    fc.nat(4).chain((length) => fc.constantFrom(`v.length = ${length}`, `v = new Vector.<${type}>(${length})`)),
  ];
  const edits = [
    fc.constantFrom("trace(v.pop())", "trace(v.shift())", "v = v.reverse()", "if (v.length) trace(v.removeAt(-1))"),
    fc.constantFrom("v = v.concat(v.slice(-2))", "v = v.filter(isEven)", "trace(v.some(isEven), v.every(isEven))"),
    fc.tuple(index, index).map((args) => `v = v.slice(${args})`),
    fc.tuple(index, fc.nat(2), value).map((args) => `show(v.splice(${args}))`),
    fc.tuple(index, value).map((args) => `v.insertAt(${args})`),
  ];
  const all = fc.sample(fc.oneof(...steps, ...(type === "Boolean" ? [] : edits)), { seed: 8, numRuns: 200 });
  return classWith(`public var v:Vector.<${type}> = new <${type}>[];
    public function Main() {
      var any:* = "7", nothing:*, fraction:* = -2.5;
      ${all.map((step) => `${step}; show(v);`).join("\n")}
    }
    public function show(list:Vector.<${type}>):void { trace(list.length); for each (var item:${type} in list) trace(item); }
    private function isEven(item:*, index:int, list:Vector.<${type}>):Boolean { return (index + list.length) % 2 == 0; }`);
}

describe("Arrays in place of a Vector type", () => {
  it.each(["int", "uint", "Number", "String", "Object", "Boolean"])("do what Vectors of %s do", async (type) => {
    const files = exercise(type);
    expect(emit(files, UNCHECKED).Main.code).not.toContain("Vector");
    expect(await traces(files, UNCHECKED)).toEqual(await traces(files));
  });

  it("type-check", () => {
    const folder = folderWith(exercise("int"));
    installInto(folder);
    writeBuild(new Compiler(loadProject(`${folder}/Main.as`), UNCHECKED).build(), `${folder}/out`);
    expect(typeCheck(`${folder}/out`)).toMatchObject({ status: 0, stdout: "" });
  });
});
