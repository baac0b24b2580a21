import { expect, test } from "vitest";
import { kindsOf, parseText, statementsOf } from "./support.js";

test.each([
  ["a\n++b", ["ExpressionStatement", "ExpressionStatement"]],
  ["a\n(b)", ["ExpressionStatement"]],
  ["return /*\n*/ a", ["Return", "ExpressionStatement"]],
  ["break\na", ["Jump", "ExpressionStatement"]],
  ["if (a) b else c", ["If"]],
  ["do a++ while (b) c", ["DoWhile", "ExpressionStatement"]],
  ["if (a) /b/.test(c)", ["If"]],
  ["name\nfunction f() {}", ["ExpressionStatement", "FunctionDeclaration"]],
  ["static\nfunction f() {}", ["FunctionDeclaration"]],
  ["outer: for (;;) continue outer", ["Labeled"]],
  ["for (var i:int = ('a' in b); i < 1; i++);", ["For"]],
  ["for each (o.p in list) {} for (var k:* in o) {}", ["ForIn", "ForIn"]],
  ["try {} catch (e:A) {} catch (e) {} finally {} with (a) b", ["Try", "With"]],
  [
    "namespace n = 'u'; use namespace n, m; default xml namespace = n",
    ["NamespaceDeclaration", "UseNamespace", "DefaultXmlNamespace"],
  ],
  ["package a.internal.b { import c.*; } class Helper {}", ["Package", "ClassDeclaration"]],
  ["[a][0] = 1; [f(1)].join()", ["ExpressionStatement", "ExpressionStatement"]],
])("%j is %j", (text, kinds) => {
  expect(kindsOf(text)).toEqual(kinds);
});

test("types may touch the equals sign", () => {
  const [{ variables }] = statementsOf("var a:*=b, v:Vector.<Vector.<flash.geom.Point>>=null, w:Vector.<*>=null");
  expect(variables).toMatchObject([
    { annotation: { name: "*" }, initializer: { name: "b" } },
    {
      annotation: { element: { element: { packageName: "flash.geom", name: "Point" } } },
      initializer: { value: null },
    },
    { annotation: { element: { name: "*" } }, initializer: { value: null } },
  ]);
});

test("a declaration has its attributes and their offsets", () => {
  const text = `[Event(name="a" + "b", -1, type=flash.Event)] [B] override mx_internal static function get x(a:int = 1, ...r):* {}`;
  expect(statementsOf(text)[0]).toMatchObject({
    start: 0,
    end: text.length,
    modifiersStart: text.indexOf("override"),
    keywordStart: text.indexOf("function"),
    open: text.indexOf("(a:"),
    close: text.indexOf("):*"),
    modifiers: ["override", "static"],
    namespace: { name: "mx_internal" },
    accessor: "get",
    parameters: [{ initializer: { value: 1 } }, { isRest: true, start: text.indexOf("...") }],
    metadata: [
      {
        name: "Event",
        args: [
          { key: "name", value: "ab" },
          { key: "", value: "-1" },
          { key: "type", value: "flash.Event" },
        ],
      },
      { name: "B", args: [] },
    ],
  });
});

test("metadata that stands apart goes to the next declaration", () => {
  const statements = statementsOf(`[SWF(width=1)]; import a.B; include "m.as" class C {}`, {
    files: { "m.as": "[Style]" },
  });
  expect(statements.map((statement) => statement.kind)).toEqual(["Omitted", "Import", "Omitted", "ClassDeclaration"]);
  expect(statements[3].metadata.map((tag) => tag.name)).toEqual(["SWF", "Style"]);
});

test("metadata after a field without a semicolon is not an index", () => {
  const [{ body }] = statementsOf("class C { var a = b\n [Bindable] var c }");
  expect(body.statements).toMatchObject([
    { variables: [{ initializer: { name: "b" } }] },
    { metadata: [{ name: "Bindable" }] },
  ]);
});

test("an interface's bases are its interfaces, and its methods have no body", () => {
  expect(statementsOf("interface I extends a.J, K { function get(a):void\n function set b(v); }")[0]).toMatchObject({
    isInterface: true,
    base: undefined,
    interfaces: [{ name: "J" }, { name: "K" }],
    body: { statements: [{ accessor: undefined, body: undefined }, { accessor: "set" }] },
  });
});

test("a statement's range has its semicolon, but a loop head's declaration doesn't", () => {
  const { tree, textOf } = parseText("var a = 1; for (var i = 0; ; ) switch (a) { case 1: b; default: }");
  const [declaration, loop] = tree.statements;
  expect([declaration, loop.init, ...loop.body.cases].map(textOf)).toEqual([
    "var a = 1;",
    "var i = 0",
    "case 1: b;",
    "default:",
  ]);
});

test("in a function, brackets are metadata only before a declaration or its condition", () => {
  const [{ body }] = statementsOf("function f() { [a()]; [M] var b; [N] CONFIG::on var c }", { syntaxOnly: true });
  expect(body.statements.map((node) => node.metadata?.[0].name)).toEqual([undefined, "M", "N"]);
});
