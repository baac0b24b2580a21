import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as rt from "../../runtime-shim/as3/index.js";
import { Dictionary } from "../../runtime-shim/flash/utils/Dictionary.js";
import { errorOf } from "./support.js";

const { getProperty, int, isType, keysOf, newVector, setProperty, stringOf, valuesOf, vectorOf, vectorType } = rt;

describe("Vector", () => {
  test("toLocaleString gives what calling it on each element would", () => {
    const own = { toLocaleString: () => "own" };
    const items = [
      1e21,
      "a",
      true,
      {},
      own,
      [1, [own, null]],
      /x/,
      () => {},
      Dictionary,
      new rt.Date(0),
      new rt.Error("e"),
    ];
    const each = items.map((item) => rt.callProperty(item, "toLocaleString"));
    expect(vectorOf(null, [null, ...items]).toLocaleString()).toBe(`,${each.join()}`);
  });

  class Base {}
  class Derived extends Base {}

  test("elements start at their type's default and are coerced", () => {
    expect([int, Number, String, Boolean].map((type) => stringOf(newVector(type, 2)))).toEqual([
      "0,0",
      "0,0",
      "null,null",
      "null,null",
    ]);
    expect(newVector(Boolean, 1).get(0)).toBe(false);
    const vector = rt.toVector(int, ["1.5"]);
    vector.push("7");
    setProperty(vector, "2", 2.9);
    expect([...vector]).toEqual([1, 7, 2]);
    expect(errorOf(() => newVector(Derived).push(new Base()))).toBe(1034);
  });

  test("indexes and fixed lengths are checked", () => {
    const vector = newVector(Number, 2, true);
    expect([2, -1, 0.5].map((index) => errorOf(() => vector.get(index)))).toEqual([1125, 1125, 1125]);
    expect(errorOf(() => vector.set(2, 1))).toBe(1125);
    const resizes = [
      () => vector.push(1),
      () => vector.pop(),
      () => vector.removeAt(0),
      () => setProperty(vector, "length", 1),
    ];
    expect(resizes.map(errorOf)).toEqual([1126, 1126, 1126, 1126]);
    expect([errorOf(() => getProperty(vector, "get")), errorOf(() => setProperty(vector, "x", 1))]).toEqual([
      1069, 1056,
    ]);
  });

  test("an untyped call has its arguments counted", () => {
    expect(errorOf(() => rt.callProperty(newVector(int), "forEach"))).toBe(1063);
    expect(rt.callProperty(newVector(String), "push", 1, 2)).toBe(2);
  });

  test("only Vector.<*> is a base of other Vectors", () => {
    const vector = vectorOf(Derived, [null]).slice();
    const types = [vectorType(Derived), vectorType(null), vectorType(Base), Array];
    expect(types.map((type) => isType(vector, type))).toEqual([true, true, false, false]);
    expect(isType(newVector(int), vectorType(null))).toBe(false);
    expect(rt.constructorOf(vector)).toBe(vectorType(Derived));
  });

  test("splice resizes even a fixed one", () => {
    const vector = newVector(int, 3, true);
    vector.splice(0, 2);
    expect(vector.length).toBe(1);
  });

  test("splice agrees with an Array's", () => {
    const list = fc.array(fc.integer());
    fc.assert(
      fc.property(list, fc.integer({ min: -15, max: 15 }), fc.nat(15), list, (items, start, count, inserted) => {
        const vector = vectorOf(int, items);
        const array = [...items];
        expect(Array.from(vector.splice(start, count, ...inserted))).toEqual(array.splice(start, count, ...inserted));
        expect([...vector]).toEqual(array);
      }),
      { seed: 1 },
    );
  });

  test("methods give Vectors of the same type", () => {
    const result = vectorOf(String, [3, 1])
      .concat(vectorOf(String, [2]))
      .sort(0)
      .map((text) => text * 2)
      .filter((text) => text !== "4")
      .reverse();
    expect([[...result], isType(result, vectorType(String)), [...keysOf(result)]]).toEqual([["6", "2"], true, [0, 1]]);
  });
});

describe("Dictionary", () => {
  test("objects are keys by identity, and other values by name", () => {
    const [first, second, table] = [{}, {}, new Dictionary()];
    table.set(first, 1);
    setProperty(table, second, 2);
    table.set("5", 3);
    table.word = 4;
    table.set(null, 5);
    expect([table.get(second), table.get(5), table.get("word"), table["null"]]).toEqual([2, 3, 4, 5]);
    expect([...keysOf(table)]).toEqual([first, second, 5, "word", "null"]);
    rt.deleteProperty(table, first);
    expect([rt.isIn(first, table), [...valuesOf(table)]]).toEqual([false, [2, 3, 4, 5]]);
  });

  test("the names of its JavaScript methods are ordinary keys", () => {
    const table = new Dictionary();
    expect([getProperty(table, "get"), table.has("set"), table.get("$entries")]).toEqual([undefined, false, undefined]);
    setProperty(table, "get", 1);
    expect([table.get("get"), stringOf(table)]).toEqual([1, "[object Dictionary]"]);
  });

  test("a sealed subclass takes objects as keys, but not names", () => {
    class Closed extends Dictionary {
      static {
        rt.declareClass(this, "Closed");
      }
    }
    const table = new Closed();
    table.set(table, 1);
    expect([table.get(table), errorOf(() => table.set("a", 1)), errorOf(() => table.get("a"))]).toEqual([
      1, 1056, 1069,
    ]);
    expect([table.delete("a"), table.delete(table)]).toEqual([false, true]);
  });
});
