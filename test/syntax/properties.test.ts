import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSpans, expressionOf, parseText } from "./support.js";

const settings = { seed: 3, numRuns: 300 };

const LEVELS = [
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< > <= >= is as in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
];
const operators = LEVELS.flatMap((level, rank) => level.split(" ").map((operator) => ({ operator, rank })));
const leaves = ["a", "1.5", "'s'", "/[/]'/g", "<x y='>'>{b}</x>", "f(a, b)", "x..@id", "new Vector.<int>()", "-n++"];

const { operation } = fc.letrec((tie) => ({
  operation: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(...leaves),
    fc.tuple(tie("operation"), fc.constantFrom(...operators), tie("operation")),
    fc.tuple(tie("operation"), fc.constantFrom(...operators), tie("operation")),
  ),
}));

/** With no more parentheses than precedence needs. */
function print(tree, gap, lowest = 0) {
  if (typeof tree === "string") return tree;
  const [left, { operator, rank }, right] = tree;
  const text = [print(left, gap, rank), operator, print(right, gap, rank + 1)].join(gap);
  return rank < lowest ? `(${text})` : text;
}

test("a printed tree of operators parses back to itself", () => {
  const gaps = fc.constantFrom(" ", "\n", "\u00a0", " /* ' */ ", " // <\n");
  fc.assert(
    fc.property(operation, gaps, (tree, gap) => {
      const { tree: file, diagnostics, textOf } = parseText(`x = ${print(tree, gap)}`);
      const read = (node) => {
        if (node.kind === "Parenthesized") return read(node.expression);
        if (node.kind !== "Binary") return textOf(node);
        return [read(node.left), operators.find(({ operator }) => operator === node.operator), read(node.right)];
      };
      expect(diagnostics).toEqual([]);
      expect(read(file.statements[0].expression.value)).toEqual(tree);
      checkSpans(file);
    }),
    settings,
  );
});

test("any string and any number survive being written as a literal", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "binary" }),
      fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
      (text, number) => {
        expect(expressionOf(JSON.stringify(text)).value).toBe(text);
        expect(expressionOf(String(number)).value).toBe(number);
      },
    ),
    settings,
  );
});

const SAMPLE = `package game.things {
  import flash.display.*; include "part.as";
  use namespace inner;
  /** A ship. */
  [Event(name="hit", type="flash.events.Event")]
  public final class Ship extends Sprite implements IThing {
    private static const NAMES:Vector.<Vector.<String>>=new <Vector.<String>>[null];
    inner var tags:* = { a: [1, , CONFIG::on 0x2], 'b': /[a-z]+\\/'/gi, CONFIG::off c: 1.5e3 };
    CONFIG::on public function get size():int { return width > 1 ? int(width) >>> 1 : -1 }
    override protected function fly(to:Point = null, ...rest):void {
      outer: for (var i:int = 0, n = rest.length; i < n; i++) {
        for each (var item:XML in <a b={i}>t{rest[i]}<!-- c --><d/></a>..d.(@id == "x\\n")) continue outer;
        switch (typeof i) { case "number": break; default: throw new Error('no'); }
      }
      try { with (to) x ||= inner::tags.@*; } catch (e:Error) { super.fly(); } finally { do i-- while (i) }
      if (to is Point) CONFIG::off { trace(APP::name) } else if (!to) run(function ():* { delete this[0]; }); // end
    }
  }
}
config namespace N; N const debug = CONFIG::on && 1; namespace inner = "urn:inner"; default xml namespace = inner;
`;

const OPTIONS = {
  defines: { "CONFIG::on": "true", "CONFIG::off": "false", "APP::name": "'ship'" },
  files: { "part.as": "function part():void {} // part" },
};

const pieces = [
  ...new Set(SAMPLE.match(/\w+|[^\w\s]{1,2}/g)),
  "\n",
  "/*",
  "\\u",
  "\0",
  "\ud800",
  "\u00a0",
  "é",
  "<![CDATA[",
];

/** Replaces a stretch with a piece, or with another stretch. */
const mutation = fc.record({
  at: fc.noBias(fc.nat(SAMPLE.length)),
  length: fc.oneof(fc.nat(3), fc.nat(3), fc.nat(60), fc.nat(SAMPLE.length)),
  insert: fc.oneof(
    fc.constant(""),
    fc.constantFrom(...pieces),
    fc.tuple(fc.nat(SAMPLE.length), fc.nat(80)).map(([from, length]) => SAMPLE.slice(from, from + length)),
  ),
});

const MUTATIONS = Number(process.env.AS3TS_MUTATIONS ?? 2000);

test("mutated source gives located diagnostics or a sound tree, never a crash", { timeout: 30 * MUTATIONS }, () => {
  expect(parseText(SAMPLE, OPTIONS).diagnostics).toEqual([]);
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 4 }), (mutations) => {
      const text = mutations.reduce(
        (old, { at, length, insert }) => old.slice(0, at) + insert + old.slice(at + length),
        SAMPLE,
      );
      const { tree, diagnostics } = parseText(text, OPTIONS);
      if (diagnostics.length === 0) checkSpans(tree);
      for (const { location } of diagnostics) expect(location.column).toBeLessThanOrEqual(location.lineText.length + 1);
    }),
    { ...settings, numRuns: MUTATIONS },
  );
});
