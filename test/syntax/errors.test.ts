import { describe, expect, test } from "vitest";
import { MAX_ERRORS, MAX_NESTING } from "../../src/syntax/limits.js";
import { errorsOf, parseText } from "./support.js";

test.each([
  ["x = 'open\ny = 1", "1:5 unterminated-string"],
  ["class A { /* open }", "1:11 unterminated-comment"],
  ["x = /open", "1:5 unterminated-regular-expression"],
  ["x = <a><b></a>", "1:5 unterminated-xml-literal"],
  ["trace(“a”)", "1:7 unexpected-character"],
  ["var class:int", "1:5 reserved-word"],
  ["f() = 1", "1:1 invalid-assignment-target"],
  ["for (var a, b in c) {}", "1:6 invalid-loop-variable"],
  ["switch (a) { default: default: }", "1:23 duplicate-default"],
  ["function f(...a, b) {}", "1:12 rest-not-last"],
  ["var a:Array.<int>", "1:7 not-generic"],
  ["package { package {} }", "1:11 misplaced-package"],
  ["goto end", "1:1 goto"],
  ["a() }", "1:5 unmatched-brace"],
  ["class A {\n  function f() {\n    if (a) {\n      b();\n  }\n}", "3:12 unclosed-brace"],
])("%j gives %s alone", (text, error) => {
  expect(errorsOf(text)).toEqual([error]);
});

test("one run reports each mistake once", () => {
  const lines = [
    "package {",
    "  public class A extends { // wrong",
    "    private var a:int = ; // wrong",
    "    public function f(a:int b:int):void { // wrong",
    "      var o = { a: 1 b: { c: 2 } }; // wrong",
    "      for (var i = 0; i < ; i++) { // wrong",
    "        g(1, 2; // wrong",
    "      }",
    "      if (a b) { // wrong",
    "        h(]) // wrong",
    "        i(,) // wrong",
    "      } else {",
    "        a.; // wrong",
    "      }",
    "      switch (a +) { // wrong",
    "        case : // wrong",
    "          break;",
    "        case 2: int x = 1; // wrong",
    "      }",
    "      if (a b) c(); // wrong",
    "      else d();",
    "    }",
    "    public g():void {} // wrong",
    "  }",
    "}",
  ];
  const reported = parseText(lines.join("\n")).diagnostics.map((error) => error.location.line);
  expect(reported).toEqual(lines.flatMap((line, index) => (line.endsWith("wrong") ? [index + 1] : [])));
});

describe("limits", () => {
  const nestings = [
    ["(", "a", ")"],
    ["[", "", "]"],
    ["{", "", "}"],
    ["f(", "", ")"],
    ["!", "a", ""],
    ["new ", "A", ""],
    ["a ? b : ", "c", ""],
    ["a = ", "b", ""],
    ["if (a) ", "b", ""],
    ["x = function () {", "", "}"],
    ["x = <a>{", "b", "}</a>"],
    ["Vector.<", "int", ">"],
  ];

  test.each(nestings)("%s nests up to the limit", (open, inner, close) => {
    const nested = (times) => open.repeat(times) + inner + close.repeat(times);
    expect(errorsOf(nested(MAX_NESTING / 4))).toEqual([]);
    expect(errorsOf(nested(50_000))).toEqual([expect.stringContaining("nested-too-deeply")]);
  });

  test("long chains of operators and of else-if are ordinary", () => {
    expect(errorsOf("x = a" + " + a.b()".repeat(20_000))).toEqual([]);
    expect(errorsOf("if (a) {} else ".repeat(20_000) + "{}")).toEqual([]);
  });

  test("a chain of calls is limited, even when parentheses split it", () => {
    expect(errorsOf("a" + ".b()".repeat(450))).toEqual([]);
    expect(errorsOf("((a" + (".b()".repeat(450) + ")").repeat(2))).toEqual([expect.stringContaining("chain-too-long")]);
  });

  test("errors stop at a count", () => {
    const errors = errorsOf("var 1;\n".repeat(5 * MAX_ERRORS));
    expect(errors.slice(MAX_ERRORS)).toEqual([`${MAX_ERRORS + 1}:5 too-many-errors`]);
  });
});

describe("other languages", () => {
  test.each([
    ["class com.game.Ship extends MovieClip { }", "ActionScript 2"],
    ["class Ship { function fly():Void {} }", "ActionScript 2"],
    ["on (release) {\n gotoAndPlay(2);\n}", "ActionScript 1 or 2"],
    ["onClipEvent (enterFrame)\n{\n _x += 1;\n}", "ActionScript 1 or 2"],
    ['#include "a.as"', "ActionScript 1 or 2"],
    ["_root.score = 0;", "ActionScript 1 or 2"],
    ['fscommand2("FullScreen", true);', "Flash Lite"],
    ['if (name eq "a") { b = "x" add c; }', "Flash Lite"],
    ['tellTarget ("/ship") { play(); }', "Flash Lite"],
    ['<?xml version="1.0"?>\n<mx:Application xmlns:mx="http://www.adobe.com/2006/mxml"/>', "MXML"],
  ])("%j is named as %s", (text, language) => {
    expect(parseText(text).diagnostics).toMatchObject([
      { code: "unsupported-language", text: expect.stringContaining(language) },
    ]);
  });

  test.each([
    "var _root:Object = {}; _root.a = 1;",
    "function f():void { _root.a = 1; }",
    "// on (release) {\ntrace('x:Void');",
    "package { class A { var v:Void; } }",
  ])("%j is AS3", (text) => {
    expect(errorsOf(text)).toEqual([]);
  });
});
