import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyzed } from "./analyzed.js";

const BASE = `class Base { public var slot:int; private var secret:int; protected var kin:int; static var shared:int;
  public function run(a:int, b:int = 0):void {} final public function last():void {}
  public function get size():int { return 0; } public function set only(n:int):void {} }
  interface I { function go(n:int):void; } var base:Base;`;

const STRICT_ONLY = [
  ["unknown-name", "nothing;"],
  ["unknown-import", "import no.Such;"],
  ["unknown-member", "base.nothing;"],
  ["unknown-member", "class A extends Base {} A.shared;"],
  ["inaccessible-member", "base.secret;"],
  ["inaccessible-member", "class A extends Base { function f() { return secret; } }"],
  ["inaccessible-member", "class A extends Base { function f(other:Base) { return other.kin; } }"],
  ["argument-count", "base.run();"],
  ["argument-count", "base.run(1, 2, 3);"],
  ["argument-count", "new Base(1);"],
  ["argument-count", "Base();"],
  ["incompatible-type", 'base.run("1");'],
  ["incompatible-type", "var s:String = 1;"],
  ["incompatible-type", "var o:Object; base = o;"],
  ["incompatible-type", "var v:Vector.<int> = [];"],
  ["incompatible-type", "function f():int { return base.run(1); }"],
  ["assignment-to-constant", "const c:int = 1; c++;"],
  ["assignment-to-constant", "base.run = null;"],
  ["read-only-property", "base.size = 1;"],
  ["write-only-property", "base.only += 1;"],
  ["not-callable", "base.size();"],
  ["not-callable", "new I();"],
  ["not-generic", "new Array.<int>();"],
  ["duplicate-definition", "function f() {} function f() {}"],
  ["duplicate-definition", "function f() { var n:int; var n:String; }"],
  ["inherited-conflict", "class A extends Base { public var slot:int; }"],
  ["incompatible-override", "class A extends Base { override public function run(a:int, b:int):void {} }"],
  ["incompatible-implementation", "class A implements I { public function go(n:uint):void {} }"],
  ["missing-super-call", "class A { function A(n:int) {} } class B extends A {}"],
  ["misplaced-modifier", "function f() { private var n; }"],
  ["misplaced-modifier", "interface J { public function f():void; }"],
  ["misplaced-modifier", "class A { static override function f() {} }"],
  ["missing-body", "class A { function f():void; }"],
  ["missing-return-value", "function f():int {}"],
  ["missing-return-value", "function f(b:Boolean):int { if (b) return 1; }"],
  ["missing-return-value", "function f():int { return; }"],
  ["unexpected-return-value", "function f():void { return 1; }"],
  ["misplaced-this", "class A { static function f() { return this; } }"],
  ["invalid-accessor", "class A { function get n():int { return 0; } function set n(s:String):void {} }"],
];

const ALWAYS = [
  ["unknown-type", "var n:Nothing;"],
  ["unknown-type", "class A extends Nothing { override function f() {} }"],
  ["unknown-namespace", "class A { nothing var n; }"],
  ["duplicate-definition", "class A { var f; function f() {} }"],
  ["duplicate-definition", "a: for (;;) a: for (;;) {}"],
  ["invalid-supertype", "class A extends I {}"],
  ["invalid-supertype", "class A implements Base {}"],
  ["invalid-supertype", "class A extends String {}"],
  ["cyclic-inheritance", "class A extends A {}"],
  ["cyclic-inheritance", "interface J extends J {}"],
  ["missing-override", "class A extends Base { public function get size():int { return 1; } }"],
  ["nothing-to-override", "class A extends Base { override public function set size(n:int):void {} }"],
  ["incompatible-override", "class A extends Base { override public function last():void {} }"],
  ["inherited-conflict", "class A extends Base { public function slot():void {} }"],
  ["missing-interface-member", "class A implements I { function go(n:int):void {} }"],
  ["invalid-interface-member", "interface J { var n:int; }"],
  ["invalid-accessor", "class A { function set n():void {} }"],
  ["required-after-optional", "function f(a = 1, b) {}"],
  ["misplaced-super", "class A { function f() { super(); } }"],
  ["misplaced-super", "class A { static function f() { super.f(); } }"],
  ["misplaced-return", "return;"],
  ["invalid-jump", "break;"],
  ["invalid-jump", "a: { continue a; }"],
  ["invalid-jump", "a: for (;;) (function () { break a; })();"],
];

const codesOf = (source: string) => [true, false].map((strict) => analyzed(BASE + source, { strict }).codes);

test.each(STRICT_ONLY)("%s, only when strict: %s", (code, source) => {
  expect(codesOf(source)).toEqual([[code], []]);
});

test.each(ALWAYS)("%s: %s", (code, source) => {
  expect(codesOf(source)).toEqual([[code], [code]]);
});

test.each([
  "var b:Boolean = base, o:Object = 1, n:int = 1.5, s:String = null;",
  "var x:XML, s:String = x.@id, n:int = x.count, t:String = x.localName(); x.name = 1;",
  "var list:Array; list.anything = list.toString(); base.hasOwnProperty(Base.prototype.constructor);",
  "namespace ns; var i:I; i.ns::anything;",
  "class A { [Bindable] public var n:int; } new A().addEventListener('change', trace);",
  "import flash.display.*; class A extends MovieClip { public var isPlaying:int; public function removeChildren() {} }",
  "var v:Vector.<*> = new Vector.<Base>();",
  "class A extends Base { function f(other:A) { return other.kin + super.kin + shared; } private var secret:int; }",
  "class A extends Base { override public function get size():int { return 1; } public function get only():int { return 0; } }",
  "class A { public function go(n:int):void {} } class B extends A implements I {}",
  "class A extends Error { public function toString():String { return prototype.name; } }",
  "class A { const n:int; function A() { n = 1; } }",
  "function f(n:int):int { switch (n) { case 1: return 1; default: throw n; } }",
  "function f():int { while (true) {} } function g():* {}",
  "a: b: for (;;) { switch (1) { default: continue a; } } c: { break c; }",
])("mxmlc accepts %s", (source) => {
  expect(codesOf(source)).toEqual([[], []]);
});

test.each([
  ["var count:int; cuont;", 'Did you mean "count"?'],
  ["base.Slot;", 'Did you mean "slot"?'],
  ["var s:Strnig;", 'Did you mean "String"?'],
  ["new Point();", 'Add "import flash.geom.Point;".'],
  ["base.shared;", "It is a static member: write Base.shared."],
  ["class A { var n; static function f() { n; } }", "Static code can't reach an instance member."],
  ["class A extends Base { override protected function run(a:int, b:int = 0):void {} }", "The one in Base is public."],
  ["class A extends Base { override public function run():void {} }", "Base has function run(int, int = ...):void."],
])("%s gets a hint", (source, hint) => {
  expect(analyzed(BASE + source).diagnostics).toMatchObject([{ hint }]);
});

test("an error marks the name that is wrong", () => {
  expect(analyzed("var s:String;\n  s.lenght;").diagnostics).toMatchObject([
    { text: 'String has no member "lenght".', location: { line: 2, column: 5 }, length: 6 },
  ]);
});

test("a file with a syntax error gets no errors that may follow from it", () => {
  expect(analyzed("var n = ; nothing;").codes).toEqual(["unexpected-token"]);
});

test("the manual lists every code", () => {
  const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const codes = [...read("src/diagnostics/messages/semantics.ts").matchAll(/(?:error\(\s*|code: )"([a-z-]+)"/g)];
  const manual = read("docs/diagnostics.md");
  expect(codes.length).toBeGreaterThan(30);
  expect(codes.map(([, code]) => code).filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});
