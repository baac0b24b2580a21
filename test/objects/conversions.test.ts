import { describe, expect, test } from "vitest";
import * as rt from "../../runtime-shim/as3/index.js";
import { errorOf } from "./support.js";

const { add, asType, cast, equals, int, isType, stringOf, uint } = rt;

class Rock {}

describe("conversions", () => {
  test("values print as in Flash", () => {
    const values = [new Rock(), Rock, int, Math, () => 1, [1, null, undefined, [new Rock()]], {}, /a/g, undefined];
    expect(values.map(stringOf)).toEqual([
      "[object Rock]",
      "[class Rock]",
      "[class int]",
      "[class Math]",
      "function Function() {}",
      "1,,,[object Rock]",
      "[object Object]",
      "/a/g",
      "undefined",
    ]);
  });

  test("trace writes a line to the chosen output", () => {
    const lines = [];
    const earlier = rt.setTraceOutput((line) => lines.push(line));
    rt.trace("a", null, new Rock());
    rt.setTraceOutput(earlier);
    expect(lines).toEqual(["a null [object Rock]"]);
  });

  test("numbers wrap, and strings are read by Flash's rules", () => {
    expect([int(2 ** 31), uint(-1), int("-0x10"), int({ valueOf: () => "7" }), int()]).toEqual([
      -(2 ** 31),
      2 ** 32 - 1,
      -16,
      7,
      0,
    ]);
    expect(rt.toNumber("0b1")).toBeNaN();
    expect([rt.coerceString(undefined), rt.coerceString(1)]).toEqual([null, "1"]);
  });

  test("a conversion that gives an object or null tries the other, then fails", () => {
    expect(stringOf({ toString: () => null, valueOf: () => 3 })).toBe("3");
    expect(errorOf(() => stringOf({ toString: () => ({}) }))).toBe(1050);
  });

  test("+ uses toString beside a string or a Date, and valueOf otherwise", () => {
    const both = { valueOf: () => 1, toString: () => "one" };
    const date = new rt.Date(0);
    expect([add(both, 1), add(both, ""), add(null, 1), add(date, 1)]).toEqual([2, "one", 1, `${date.toString()}1`]);
  });

  test("== converts one side only", () => {
    expect([
      equals([1], 1),
      equals(null, undefined),
      equals("1", true),
      equals(new Rock(), "[object Rock]"),
    ]).not.toContain(false);
    expect([equals([1], [1]), equals(null, 0), equals(NaN, NaN), equals("0b1", 1)]).not.toContain(true);
  });
});

describe("types", () => {
  const IBase = rt.defineInterface("t::IBase");
  const IDerived = rt.defineInterface("t::IDerived", [IBase]);
  class Both {
    static {
      rt.declareClass(this, "t::Both", { interfaces: [IDerived] });
    }
  }

  test("interfaces are inherited through classes and through each other", () => {
    expect(new (class extends Both {})() instanceof IBase).toBe(true);
    expect([asType(new Rock(), IBase), isType(null, IBase), isType(Both, IBase)]).toEqual([null, false, false]);
    expect(rt.instanceOf(new Both(), IBase)).toBe(false);
  });

  test("numbers are of each type that can hold them", () => {
    expect([1, -1, 2 ** 31, 0.5, -0].map((n) => [isType(n, int), isType(n, uint)].join())).toEqual([
      "true,true",
      "true,false",
      "false,true",
      "false,false",
      "true,true",
    ]);
  });

  test("a class is a Class and not a Function", () => {
    expect([isType(Rock, rt.Class), isType(Rock, Function), isType(function () {}, rt.Class)]).toEqual([
      true,
      false,
      false,
    ]);
    expect([rt.typeOf(Rock), rt.typeOf(() => 1), rt.typeOf(null)]).toEqual(["object", "function", "object"]);
    expect([null, undefined, {}].map((type) => errorOf(() => isType(1, type)))).toEqual([1009, 1010, 1041]);
  });

  test("a failed cast names the value and the type", () => {
    expect(cast(undefined, Both)).toBeNull();
    expect(() => cast("x", Both)).toThrow('Error #1034: Type Coercion failed: cannot convert "x" to t.Both.');
    expect(errorOf(() => cast(rt.newVector(int), Array))).toBe(1034);
  });
});

describe("errors", () => {
  test("a number brings its class and message", () => {
    const error = rt.flashError(2007, "child");
    expect(error).toBeInstanceOf(rt.TypeError);
    expect(stringOf(error)).toBe("TypeError: Error #2007: Parameter child must be non-null.");
    expect(stringOf(rt.flashError(2030))).toBe("Error: Error #2030: End of file was encountered.");
  });

  test("JavaScript's errors become Flash's", () => {
    const nothing = { empty: null } as any;
    const recurse = () => 1 + recurse();
    const actions = [
      () => nothing.empty.x,
      () => nothing.absent.x,
      () => nothing.absent(),
      recurse,
      () => new nothing.empty(),
    ];
    expect(actions.map(errorOf)).toEqual([1009, 1010, 1006, 1023, 1007]);
  });

  test("a rethrown error stays the same object, and other values pass through", () => {
    const native = new TypeError("x is not a function");
    expect(rt.caught(native)).toBe(rt.caught(native));
    expect(rt.caught("text")).toBe("text");
  });

  test("a missing class can be extended and tested, but not used", () => {
    const Missing = rt.missingClass("flash.media.Camera");
    class Mine extends Missing {}
    expect(isType({}, Missing)).toBe(false);
    expect(() => new Mine()).toThrow("flash.media.Camera is not provided");
    expect(() => Missing.getCamera()).toThrow("flash.media.Camera.getCamera is not provided");
  });
});
