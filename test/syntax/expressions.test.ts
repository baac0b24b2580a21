import { describe, expect, test } from "vitest";
import { errorsOf, expressionOf, outline, parseText, statementsOf } from "./support.js";

test.each([
  ["a + b * c - d", "[[a + [b * c]] - d]"],
  ["a as B is C == d in e", "[[[a as B] is C] == [d in e]]"],
  ["a &&= b ||= c", "Assignment[a, Assignment[b, c]]"],
  ["a ? b : c ? d : e = f", "Conditional[a, b, Conditional[c, d, Assignment[e, f]]]"],
  ["-a++ + !typeof b", "[Unary[Update[a]] + Unary[Unary[b]]]"],
  ["new a.B(c).d()", "Call[Member[New[Member[a], c]]]"],
  ["new new A()()", "New[New[A]]"],
  ["new Vector.<Vector.<int>>(3)", "New[TypeApplication[Vector], 3]"],
  ["new <Vector.<int>>[a, b,]", "VectorLiteral[ArrayLiteral[a, b]]"],
  ["a / b /c/ d", "[[[a / b] / c] / d]"],
  ["(a) < b > c", "[[Parenthesized[a] < b] > c]"],
  ["1..toString()", "Call[Member[1.]]"],
  ["a.default.class.final", "Member[Member[Member[a]]]"],
  ["x.item.(@id == 1)[0]", "Index[Filter[Member[x], [@id == 1]], 0]"],
  ["x.* * 2", "[Selector[x] * 2]"],
])("%s groups as %s", (text, grouped) => {
  expect(outline(text)).toBe(grouped);
});

test.each([
  ["@id", { object: undefined, attribute: true, name: { text: "id" } }],
  ["x..@*", { descendants: true, attribute: true, name: { text: "*" } }],
  ["x.@[key]", { attribute: true, key: { name: "key" } }],
  ["x.*::a", { qualifier: "*", name: { text: "a" } }],
  ["x.ns::[key]", { qualifier: { name: "ns" }, key: { name: "key" } }],
  ["x.(a || b)::c", { qualifier: { kind: "Parenthesized" }, name: { text: "c" } }],
  ["private::a", { qualifier: { name: "private" } }],
  ["internal::a", { qualifier: { name: "internal" } }],
  ["x..ns::*", { descendants: true, qualifier: { name: "ns" }, name: { text: "*" } }],
])("%s is a selector", (text, parts) => {
  expect(expressionOf(text)).toMatchObject({ kind: "Selector", ...parts });
});

describe("literals", () => {
  test.each([
    ["0xFF", 255],
    ["010", 10],
    [".5e1", 5],
    [String.raw`"a\tb\x41\u00e9\q"`, "a\tbAéq"],
    [String.raw`'\0\101\xZ\u12'`, "0101xZu12"],
    ["'one \\\ntwo'", "one two"],
    ["void", undefined],
  ])("%s has its value", (text, value) => {
    expect(expressionOf(text)).toHaveProperty("value", value);
  });

  test.each([
    ["/a'\\/b/gx", "a'\\/b", "gx"],
    ["/=/", "=", ""],
    ["/[/]/i", "[/]", "i"],
    ["/[/", "[", ""],
  ])("%s is a regular expression", (text, pattern, flags) => {
    expect(expressionOf(text)).toMatchObject({ kind: "RegExpLiteral", pattern, flags });
  });

  test("arrays keep holes, but not one for a last comma", () => {
    expect(expressionOf("[, 1, , 2,]").elements.map((item) => item?.value)).toEqual([undefined, 1, undefined, 2]);
  });

  test("keys are named as they print", () => {
    const { fields } = expressionOf("{ a: 1, 'b c': 2, 0x10: 3, 1.50: 4, (k): 5 }");
    expect(fields.map((field) => field.computedKey?.name ?? field.key.text)).toEqual(["a", "b c", "16", "1.5", "k"]);
  });

  test("XML has holes only where braces are live", () => {
    const xml = `<{t} a={u} b="{no}>" {v}>it's // {w + <i>{x}</i>}<!-- {no} --><![CDATA[</{no}]]><?p {no}?><br/></{t}>`;
    const { tree, textOf } = parseText(`y = ${xml}.length()`);
    const literal = tree.statements[0].expression.value.callee.object;
    expect(textOf(literal)).toBe(xml);
    expect(literal.holes.map((hole) => `${hole.place} ${textOf(hole)}`)).toEqual([
      "tag {t}",
      "attribute {u}",
      "tag {v}",
      "content {w + <i>{x}</i>}",
      "tag {t}",
    ]);
    expect(tree.comments).toEqual([]);
    expect(expressionOf("<><a/><b/></>").isList).toBe(true);
  });
});

describe("names and spaces", () => {
  test("names may be Unicode, or escaped", () => {
    const [{ variables }] = statementsOf(String.raw`var größe, 名前, \u0061b\u00e9, 𠮷`);
    expect(variables.map((variable) => variable.name.text)).toEqual(["größe", "名前", "abé", "𠮷"]);
  });

  test.each("final dynamic native override static virtual internal get set each namespace include goto".split(" "))(
    "%s is a legal name",
    (word) => {
      expect(errorsOf(`var ${word}; ${word} = ${word}.${word}; function ${word}(${word}) {} ${word}()`)).toEqual([]);
    },
  );

  test("Unicode spaces become plain between tokens, and only there", () => {
    const { diagnostics, source } = parseText("var\u00a0a\u200b=\u3000'\u00a0'");
    expect(diagnostics).toEqual([]);
    expect(source.text).toBe("var a = '\u00a0'");
  });

  test("each comment is listed once", () => {
    const { tree, textOf } = parseText("/** a */ [M] /* b */ var v:Vector.<int/* c */>= /x/ // d");
    expect(tree.comments.map(textOf)).toEqual(["/** a */", "/* b */", "/* c */", "// d"]);
  });
});
