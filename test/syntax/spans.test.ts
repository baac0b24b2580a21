import fc from "fast-check";
import { expect, test } from "vitest";
import { byStart, isWithin, Regions, spansWithin } from "../../src/syntax/spans.js";

const span = fc
  .tuple(fc.nat(30), fc.integer({ min: 1, max: 12 }))
  .map(([start, length]) => ({ start, end: start + length }));
const holds = (check) => fc.assert(fc.property(fc.array(span), span, check), { seed: 1, numRuns: 500 });

test("a region is found around a span just when one holds it", () => {
  holds((regions, inner) => {
    const found = new Regions(regions).around(inner);
    expect(found !== undefined).toBe(regions.some((region) => isWithin(inner, region)));
    if (found) expect(isWithin(inner, found)).toBe(true);
  });
});

test("the spans within an area are those that a full search finds", () => {
  holds((spans, area) => {
    const sorted = spans.toSorted(byStart);
    expect(spansWithin(sorted, area)).toEqual(sorted.filter((each) => isWithin(each, area)));
  });
});
