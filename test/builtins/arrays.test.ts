import fc from "fast-check";
import { expect, test } from "vitest";
import { insertAt, removeAt } from "../../runtime-shim/as3/builtins/arrayEdits.js";
import { filterItems, forEachItem, mapItems } from "../../runtime-shim/as3/builtins/iteration.js";
import { builtinTables } from "../../runtime-shim/as3/builtins/members.js";
import {
  SORT_CASEINSENSITIVE,
  SORT_DESCENDING,
  SORT_NUMERIC,
  SORT_RETURNINDEXEDARRAY,
  SORT_UNIQUESORT,
  sortArray,
} from "../../runtime-shim/as3/builtins/sort.js";
import { sortOn } from "../../runtime-shim/as3/builtins/sortOn.js";
import { bound } from "../../runtime-shim/as3/functions/bound.js";
import { callProperty } from "../../runtime-shim/as3/properties/access.js";
import { prototypeOf } from "../../runtime-shim/as3/properties/prototypes.js";
import { check, errorIdOf } from "./support.js";

test("sort's options", () => {
  expect(sortArray([10, 9, undefined, 1])).toEqual([1, 10, 9, undefined]);
  expect(sortArray([10, 9, "1"], SORT_NUMERIC | SORT_DESCENDING)).toEqual([10, 9, "1"]);
  expect(sortArray(["b", "C", "a"], SORT_CASEINSENSITIVE | SORT_RETURNINDEXEDARRAY)).toEqual([2, 0, 1]);
  expect(sortArray([2, 1, 2], SORT_UNIQUESORT)).toBe(0);
  expect([() => sortArray(["x", 1], SORT_NUMERIC), () => sortArray([], null)].map(errorIdOf)).toEqual([1034, 1034]);
});

test("sort moves equal items as Flash's does", () => {
  expect(sortArray([0, 1, 2, 3, 4], () => 0)).toEqual([2, 1, 0, 3, 4]);
});

test("sort orders any numbers, and loses nothing to a comparison that contradicts itself", () => {
  check(
    fc.property(
      fc.array(fc.integer(), { maxLength: 60 }),
      fc.infiniteStream(fc.integer({ min: -1, max: 1 })),
      (items, answers) => {
        const shuffled = sortArray([...items], () => answers.next().value);
        expect(sortArray(shuffled, SORT_NUMERIC)).toEqual(items.toSorted((a, b) => a - b));
      },
    ),
  );
});

test("sortOn takes options for each field", () => {
  const rows = [{ a: "x", n: 9 }, { a: "y", n: 1 }, { n: 5 }, { a: "x", n: 10 }];
  expect(sortOn([...rows], ["a", "n"], [0, SORT_NUMERIC | SORT_DESCENDING]).map(({ n }: any) => n)).toEqual([
    10, 9, 1, 5,
  ]);
  expect(sortOn([null, ...rows], "n", SORT_NUMERIC | SORT_RETURNINDEXEDARRAY)).toEqual([2, 3, 1, 4, 0]);
});

test("callbacks visit holes and only true is a yes", () => {
  expect(mapItems(Array(2), (_: unknown, index: number) => index)).toEqual([0, 1]);
  expect(filterItems([1, true], (item: unknown) => item)).toEqual([true]);
  expect(mapItems([1], null)).toEqual([]);
  const owner = new (class {
    visit() {}
  })();
  expect(errorIdOf(() => forEachItem([], bound(owner, owner.visit), {}))).toBe(1510);
});

test("insertAt and removeAt count back from the end", () => {
  const list = [1, 2];
  insertAt(list, -1, 9);
  expect([removeAt(list, -1), removeAt(list, 5), list]).toEqual([2, undefined, [1, 9]]);
});

test("the prototype's functions work on any object", () => {
  const { push, join, reverse } = builtinTables.Array.prototype as Record<string, Function>;
  const object = { length: "1", 0: "a" };
  expect(push.call(object, "b")).toBe(2);
  expect(reverse.call(object)).toBe(object);
  expect(join.call(object, "-")).toBe("b-a");
});

test("a hole shows the prototype's item", () => {
  prototypeOf(Array)[0] = "b";
  const list = Array(1).concat("a");
  callProperty(list, "sort");
  prototypeOf(Array).length = 0;
  expect(list).toEqual(["a", "b"]);
});

test("exact members convert their arguments as AS3 does", () => {
  expect(callProperty("abc", "substring", 1, undefined)).toBe("a");
  expect(callProperty([1], "splice")).toBe(undefined);
  expect(errorIdOf(() => callProperty(Math, "abs"))).toBe(1063);
  expect(errorIdOf(() => callProperty("a", "charAt", 0, 0))).toBe(1063);
});
