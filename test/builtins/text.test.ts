import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { execPattern, regExp } from "../../runtime-shim/as3/builtins/regExp.js";
import { isExtended, regExpSource } from "../../runtime-shim/as3/builtins/regExpState.js";
import { compareText, lowerCase, substr, upperCase } from "../../runtime-shim/as3/builtins/text.js";
import { matchText, replaceText, searchText, splitText } from "../../runtime-shim/as3/builtins/textPatterns.js";
import { stringOf } from "../../runtime-shim/as3/conversions.js";
import { decodeURIComponent } from "../../runtime-shim/as3/toplevel/decodeURIComponent.js";
import { escapeMultiByte } from "../../runtime-shim/flash/utils/escapeMultiByte.js";
import { unescapeMultiByte } from "../../runtime-shim/flash/utils/unescapeMultiByte.js";
import { check, errorIdOf } from "./support.js";

describe("regExp", () => {
  test.each([
    ["a . b # note", "xs", "a\nb", ["a\nb"]],
    ["[ #]\\ +", "x", "#  ", ["#  "]],
    ["(?i)abc", "", "xABC", ["ABC"]],
    ["a(?i:[b-c]d)e", "", "aBDE aCDe", ["aCDe"]],
    ["a(?-i)b", "i", "AB Ab", ["Ab"]],
    ["(?m)^b$", "", "a\nb\nc", ["b"]],
    ["\\Aa\\z", "m", "a\na", null],
    ["a$", "", "a\n", ["a"]],
    ["(a++)(a?)b", "", "aab", ["aab", "aa", ""]],
    ["(?>a+)a", "", "aaa", null],
    ["(?>(x))(y)\\2", "", "xyy", ["xyy", "x", "y"]],
    ["[[:upper:][:digit:]]+[[:^alpha:]]", "", "aB1!", ["B1!"]],
    ["\\Q.*\\E\\x{41}\\u0042\\103", "", "x.*ABC", [".*ABC"]],
    ["a{,2}]", "", "a{,2}]", ["a{,2}]"]],
    ["(", "", "(", null],
    ["a)", "", "a)", null],
    ["*a", "", "*a", null],
    ["[z-a]", "", "z", null],
  ])("/%s/%s on %j", (source, flags, text, expected) => {
    const match = regExp(source, flags).exec(text);
    expect(match && [...match]).toEqual(expected);
  });

  test("named groups are properties of the match", () => {
    const match = regExp("(?P<word>\\w)(?P=word)(?P<end>!)?").exec("abbc") as any;
    expect([match.word, match.end, match.index]).toEqual(["b", "", 1]);
    expect(Object.keys(execPattern(/a/, "a"))).toEqual(["0", "index", "input"]);
  });

  test("keeps the source and flags that it was given", () => {
    const copy = regExp(regExp("a / b", "xqg"));
    expect([stringOf(copy), regExpSource(copy), isExtended(copy), copy.global]).toEqual([
      "/a / b/gx",
      "a / b",
      true,
      true,
    ]);
    expect([regExp("(?i)a").ignoreCase, stringOf(regExp())]).toEqual([false, "//"]);
    expect(errorIdOf(() => regExp(/a/, ""))).toBe(1100);
  });

  test("says so when it meets what JavaScript can't do", () => {
    expect(() => regExp("(a)(?(1)b|c)")).toThrow(/not provided/);
  });

  test("agrees with JavaScript on the syntax that they share", () => {
    const atom = fc.constantFrom("a", "b", ".", "\\d", "[a-b]", "[^a\\d]", "(a|b)", "(?:ab)", "\\.");
    const piece = fc.tuple(atom, fc.constantFrom("", "*", "+?", "?", "{1,2}")).map((parts) => parts.join(""));
    check(
      fc.property(fc.array(piece, { maxLength: 5 }), fc.stringMatching(/^[ab1.]{0,8}$/), (pieces, text) => {
        expect(regExp(pieces.join("")).exec(text)).toEqual(new RegExp(pieces.join("")).exec(text));
      }),
    );
  });

  test("accepts any text as a pattern", () => {
    check(fc.property(fc.stringMatching(/^[a\\()[\]{}*+^$1:<-]{0,8}$/), (source) => regExp(source) instanceof RegExp));
  });
});

describe("String", () => {
  test("replace", () => {
    expect(replaceText("a-b", /(\w)-(\w)/, "$2$$$1$3|$01")).toBe("b$a$3|a1");
    expect(replaceText("a-b", "-", "$&")).toBe("a$&b");
    expect(replaceText("ab", /x*/g, "-")).toBe("-a-b-");
    expect(replaceText("ab", /(x)?b/, (...args: unknown[]) => args)).toBe("ab,,1,ab");
  });

  test("match, search and split", () => {
    expect([matchText("abab", /b/g), matchText("a", /b/g), matchText("a", "b")]).toEqual([["b", "b"], [], null]);
    expect([searchText("a(b", "\\("), searchText("a(b", "(")]).toEqual([1, -1]);
    expect([splitText("a1b22c", /\d+/), splitText("a1b", /(\d)/), splitText("", "")]).toEqual([
      ["a", "b", "c"],
      ["a", "1", "b"],
      [""],
    ]);
    expect(splitText("ab", regExp())).toEqual(["a", "b"]);
    expect(splitText("abc", /x*/)).toEqual(["abc"]);
  });

  test("substr, localeCompare and case", () => {
    expect([substr("hello", 0, -1), substr("hello", 2, -1), substr("hello", -3, 2)]).toEqual(["hell", "", "ll"]);
    expect([compareText("a", "d"), compareText("abc", "a")]).toEqual([-3, 1]);
    expect([upperCase("straße µ é я"), lowerCase("ΟΔΟΣ İ")]).toEqual(["STRAßE µ É Я", "οδοσ i"]);
  });

  test("escapes", () => {
    expect([decodeURIComponent(), decodeURIComponent(undefined)]).toEqual(["undefined", "null"]);
    expect(escapeMultiByte("a é.")).toBe("a%20%C3%A9%2E");
    expect(errorIdOf(() => decodeURIComponent("%E0"))).toBe(1052);
    const text = fc.string({ unit: "grapheme" }).filter((value) => !value.includes("\0"));
    check(fc.property(text, (value) => unescapeMultiByte(escapeMultiByte(value)) === value));
  });
});
