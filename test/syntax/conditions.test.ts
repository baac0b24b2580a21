import { describe, expect, test } from "vitest";
import { errorsOf, expressionOf, kindsOf, parseText, statementsOf } from "./support.js";

const defines = { "CONFIG::on": "true", "CONFIG::off": "!CONFIG::on", "APP::name": "'v' + 2 * 3" };

describe("configuration constants", () => {
  test("have the value of their expression", () => {
    expect(expressionOf("APP::name", { defines })).toMatchObject({ kind: "ConfigConstant", value: "v6" });
    const statements = statementsOf("config namespace N; N const a = 1 << 3; x = N::a");
    expect(statements[2].expression.value.value).toBe(8);
  });

  test("turn blocks and declarations on and off", () => {
    const text =
      "CONFIG::on { var a } CONFIG::off { var b } [M] CONFIG::off\nfunction f() {} CONFIG::on\n[N] class C {}";
    const statements = statementsOf(text, { defines });
    expect(statements.map((node) => node.kind)).toEqual([
      "VariableDeclaration",
      "Omitted",
      "Omitted",
      "ClassDeclaration",
    ]);
    expect(statements[3]).toMatchObject({ start: text.lastIndexOf("CONFIG"), metadata: [{ name: "N" }] });
  });

  test("turn elements on and off", () => {
    const text = "f([CONFIG::off 1, CONFIG::on 2, CONFIG::on], { CONFIG::on a: 1, CONFIG::off b: [CONFIG::on 3] })";
    const { tree, textOf } = parseText(text, { defines });
    const [array, object] = tree.statements[0].expression.args;
    expect(array.elements.map((element) => element.value)).toEqual([2, true]);
    expect(object.fields.map((field) => field.key.text)).toEqual(["a"]);
    expect(tree.erased.map(textOf)).toEqual([
      "CONFIG::off 1,",
      "CONFIG::on ",
      "CONFIG::on ",
      "CONFIG::off b: [CONFIG::on 3]",
    ]);
  });

  test("leave a block where one statement must stand", () => {
    expect(statementsOf("if (a) CONFIG::off { b } else CONFIG::on { c; d }", { defines })[0]).toMatchObject({
      whenTrue: { kind: "Block", statements: [] },
      whenFalse: { kind: "Block", statements: [{}, {}] },
    });
  });

  test("must be defined, except in code that is off or when only syntax is checked", () => {
    expect(errorsOf("x = CONFIG::a; OTHER::b { }")).toEqual([
      "1:5 undefined-config-constant",
      "1:16 undefined-config-constant",
    ]);
    expect(errorsOf("CONFIG::off { CONFIG::a { include 'none.as' } }", { defines })).toEqual([]);
    expect(errorsOf("OTHER::b { x = ; }", { syntaxOnly: true })).toEqual(["1:16 unexpected-token"]);
  });

  test.each(["word", "1 +", "CONFIG::a", "'open", "1 = 2", "function () { ) }", "{ a: /[ }"])(
    "can't be defined as %s",
    (text) => {
      expect(errorsOf("\nx = CONFIG::a", { defines: { "CONFIG::a": text } })).toEqual(["2:5 invalid-define"]);
    },
  );
});

describe("include", () => {
  test("splices a file, and its errors are located in it", () => {
    const files = { "a.as": "private var a; include 'b.as'", "b.as": "function b() {}", "bad.as": "\nvar 1" };
    expect(kindsOf("include 'a.as'; c()", { files })).toEqual([
      "VariableDeclaration",
      "FunctionDeclaration",
      "ExpressionStatement",
    ]);
    const { diagnostics } = parseText("include 'bad.as'", { files });
    expect(diagnostics).toMatchObject([{ location: { path: "bad.as", line: 2, column: 5 } }]);
  });

  test("needs the file, unless only syntax is checked", () => {
    expect(errorsOf("include 'a.as'")).toEqual(["1:9 include-not-found"]);
    expect(errorsOf("include 'a.as'", { syntaxOnly: true })).toEqual([]);
  });

  test("stops at cycles, at depth and at growth", () => {
    const chain = (length, times) =>
      Object.fromEntries(
        Array.from({ length }, (_, n) => [n, n + 1 < length ? `include '${n + 1}';`.repeat(times) : ""]),
      );
    expect(errorsOf("include 'a.as'", { files: { "a.as": "include 'Main.as'", "Main.as": "" } })).toEqual([
      "1:9 include-cycle",
    ]);
    expect(errorsOf("include '0'", { files: chain(32, 1) })).toEqual([]);
    expect(errorsOf("include '0'", { files: chain(33, 1) })).toEqual(["1:9 included-too-deeply"]);
    expect(errorsOf("include '0'", { files: chain(30, 2) })).toEqual([expect.stringContaining("includes-too-much")]);
  });
});
