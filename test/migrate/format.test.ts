import { decode, encode } from "@jridgewell/sourcemap-codec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { carryMappings } from "../../src/migrate/format/carryMappings.js";
import { toTsdoc } from "../../src/migrate/format/tsdoc.js";

const tsdoc = (comment) => `/*${toTsdoc(comment.slice(2, -2))}*/`;

test.each([
  ["/* Not <b>ASDoc</b>. */", "/* Not <b>ASDoc</b>. */"],
  ["/*****  A banner  *****/", "/*****  A banner  *****/"],
  ["/** @private **/", "/** @internal */"],
  ["/** Is <code>a &lt; b</code>, <i>or not</i>. */", "/** Is `a < b`, _or not_. */"],
  ["/** @copy game.Rock#fall() */", "/** {@inheritDoc Rock.fall} */"],
  ["/** @see #fall() */", "/** @see {@link fall} */"],
  ["/** @see the manual */", "/** @see the manual */"],
  ["/** One.<p>Two.</p> */", "/**\n * One.\n *\n * Two.\n */"],
  ["/**\n\t * @param\tto\tWhere.\n\t * @return Far. */", "/**\n * @param to - Where.\n * @returns Far.\n */"],
  ["/** <ul><li>a</li><li>b</li></ul> */", "/**\n * - a\n * - b\n */"],
  [
    '/** So: <listing version="3.0">\n if (a)\n * \tb(<p>);\n</listing> */',
    "/**\n * So:\n * ```\n * if (a)\n * \tb(<p>);\n * ```\n */",
  ],
])("%j", (asdoc, expected) => expect(tsdoc(asdoc).replace(/ +$/gm, "")).toBe(expected));

test("a converted comment never ends early, and keeps its words", () => {
  const markup = "<code> </code> <pre> </pre> <b> </b> <p> </p> <li> <br> * / &#42; &#47; ~~ @param @see".split(" ");
  const piece = fc.constantFrom(...markup, " ", "\n", " WORD ", " TEXT ");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      const inside = `* ${pieces.join("").replace(/\*+\//g, "")}`;
      const converted = toTsdoc(inside);
      expect(`${converted}*/`.indexOf("*/")).toBe(converted.length);
      expect(converted.match(/WORD|TEXT/g)).toEqual(inside.match(/WORD|TEXT/g));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("each name keeps its origin, however the lines are broken", () => {
  const gaps = fc.array(fc.constantFrom(" ", "\n", ", 1.50 ", ' "a b" ', " /* c d */\n  ", "("), {
    minLength: 1,
    maxLength: 30,
  });
  fc.assert(
    fc.property(gaps, (between) => {
      const before = between.map((_, index) => `name${index}`).join("\n");
      const after = between.map((gap, index) => `name${index}${gap}`).join("");
      const mappings = encode(between.map((_, index) => [[0, 0, index * 2, 0]]));
      const lines = decode(carryMappings(mappings, before, after));
      for (const [line, text] of after.split("\n").entries()) {
        for (const { 1: number, index } of text.matchAll(/name(\d+)/g))
          expect(lines[line].findLast(([column]) => column <= index)[2]).toBe(number * 2);
      }
    }),
    { seed: 1 },
  );
});
