import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lint, lintCodes } from "../../src/lint/lint.js";
import { analyzed } from "../semantics/analyzed.js";

/** Each warning's text is marked «so». Whatever else a sample holds must pass in silence. */
const SAMPLES = {
  "assignment-in-condition": ["var a, b; if («a = b») {} while ((a = b)) {} for (; a += 1; ) {} a = a == b ? 1 : 2;"],
  "duplicate-variable": [
    "function f(a) { var «a»; for (var i in a) {} for (var «i» in a) {} function g() { var i; } }",
  ],
  "empty-body": ["var a; if (a)«;» while (a)«;» for (;;) {} ;"],
  "missing-type": [
    "class A { function A(«a», b:*, ...c) { try {} catch (e) {} } var «n»; function «f»() {} function set n2(v:int) {} }",
  ],
  "misspelt-constructor": [
    "class Player { function «Palyer»() {} } class Enemy { function «enemy»() {} }",
    "class Render { function render():void {} } class Rock { function Rock() {} function Rocks() {} }",
  ],
  "nan-comparison": ["var n:Number; «n == NaN»; «Number.NaN !== n»; n = NaN; n + NaN;"],
  "proto-key": ['var o:Object = {}; o[«"__proto__"»] = o.«__proto__»; o.proto = "proto";'],
  "shadowed-member": [
    `class A { protected var x; private var hid; static var s; }
     class B extends A { function f(x) { return function () { var «x», hid; }; } static function g() { var x, «s»; } }`,
    "class A { var size; function f() { var size = this.size; } }",
  ],
  "stray-comma": ["var a = «[1, , 2]», b = [1, 2, ];"],
  "uncalled-method": [
    `class A { var cb:Function; function ok():Boolean { return true; }
     function f() { «ok»; if («this.ok») {} if (!«ok») {} trace("is " + «ok»); if (cb) cb = ok; if (cb == ok) {} } }`,
  ],
  "unreachable-code": [
    "function f(a) { if (a) return 1; else throw a; «a++;» a--; }",
    "function f(a) { switch (a) { case 1: return g(); break; } return 0; function g() {} }",
    "function f(a) { while (true) { if (a) break; } a++; try { return; } catch (e) {} a++; }",
  ],
  "unused-import": [
    `import flash.geom.Point; «import flash.geom.Matrix;» import flash.errors.*; «import flash.events.*;»
     var v:Vector.<Point>; new IOError();`,
    "import flash.geom.Point; CONFIG::debug { new Point(); }",
  ],
  "unused-local": ["function f(a) { var «b» = 1, c; for (var k in a) {} function «g»() { return c; } }"],
  "unused-private-member": [
    `class A { private var «a», b, c, d; [Embed(source="e.png")] private var e; private function «f»() {}
     function g(o) { return b + this["c"] + o.d; } }`,
  ],
};

test("every lint has samples and a row in the manual", () => {
  expect(Object.keys(SAMPLES)).toEqual([...lintCodes].sort());
  const manual = readFileSync(new URL("../../docs/diagnostics.md", import.meta.url), "utf8");
  expect(lintCodes.filter((code) => !manual.includes(`| \`${code}\``))).toEqual([]);
});

describe.each(Object.entries(SAMPLES))("%s", (code, samples) => {
  test.each(samples)("%s", (sample) => {
    const { unit, codes } = analyzed(sample.replace(/[«»]/g, ""));
    expect(codes).toEqual([]);
    const lines = unit.source.text.split("\n");
    for (const { location, length } of lint(unit, (each) => each === code).reverse()) {
      const [row, start] = [location!.line - 1, location!.column - 1];
      const line = lines[row];
      lines[row] = `${line.slice(0, start)}«${line.slice(start, start + length!)}»${line.slice(start + length!)}`;
    }
    expect(lines.join("\n")).toBe(sample);
  });
});

test("a file with errors is not linted", () => {
  expect(lint(analyzed("var untyped = nothing;").unit, () => true)).toEqual([]);
});
