import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { numberToString, toExponential, toFixed, toPrecision } from "../../runtime-shim/as3/builtins/numberFormat.js";
import { numberPow, numberRound } from "../../runtime-shim/as3/builtins/numberMath.js";
import { formatNumber, parseNumber } from "../../runtime-shim/as3/builtins/numberText.js";
import { parseFloat } from "../../runtime-shim/as3/toplevel/parseFloat.js";
import { parseInt } from "../../runtime-shim/as3/toplevel/parseInt.js";
import { check, errorIdOf } from "./support.js";

describe("printing", () => {
  test.each([
    [0.1 + 0.2, "0.30000000000000004"],
    [1e21, "1e+21"],
    [-0, "0"],
    [Number.MAX_VALUE, "1.79769313486231e+308"],
    [1 / 3e9, "3.33333333333333e-10"],
    [1.234567890123456e-7, "1.23456789012345e-7"],
  ])("%s prints as %s", (value, text) => expect(formatNumber(value)).toBe(text));

  test("another radix drops the fraction", () => {
    expect([255.9, -255.9, -0.5].map((value) => numberToString(value, 16))).toEqual(["ff", "-ff", "0"]);
    expect(numberToString(2 ** 70, 2)).toBe("1" + "0".repeat(70));
    expect(errorIdOf(() => numberToString(1, 37))).toBe(1003);
  });

  test.each([
    [1.005, 2, "1.00"],
    [2.5, 0, "3"],
    [9.995, 1, "10.0"],
    [0.096, 2, "0.10"],
    [0.009, 2, "0.00"],
    [-0.2, 0, "-0"],
    [0, 3, "0.000"],
    [1e22, 1, "10000000000000000000000.0"],
  ])("toFixed(%s, %s) is %s", (value, places, text) => expect(toFixed(value, places)).toBe(text));

  test("toFixed agrees with JavaScript's away from ties and tiny numbers", () => {
    check(
      fc.property(fc.integer({ min: 7, max: 1e9 }), fc.integer({ min: 0, max: 5 }), (sevenths, places) => {
        expect(toFixed(sevenths / 7, places)).toBe((sevenths / 7).toFixed(places));
      }),
    );
  });

  test("toExponential cuts off and toPrecision rounds", () => {
    expect([toExponential(1999, 2), toExponential(4.5, 1), toExponential(0.00025)]).toEqual(["1.99e+3", "4.5", "2e-4"]);
    expect([toPrecision(1996, 3), toPrecision(12.35, 6), toPrecision(1.26e-8, 2)]).toEqual([
      "2.00e+3",
      "12.3500",
      "0.000000013",
    ]);
    expect(toPrecision(1.5, undefined)).toBe("1.5");
    expect([() => toPrecision(1), () => toFixed(1, 21), () => toExponential(1, -1)].map(errorIdOf)).toEqual([
      1002, 1002, 1002,
    ]);
  });
});

describe("parsing", () => {
  test.each([
    ["", 0],
    [" \n", 0],
    [" -0x1F ", -31],
    ["0b11", NaN],
    ["1e", 1],
    ["1e-", NaN],
    [".5", 0.5],
    [".", NaN],
    ["-", NaN],
    ["12px", NaN],
    ["7\0x", 7],
    ["-Infinity", -Infinity],
    ["\xa01", NaN],
    ["1e999", Infinity],
    ["1e-999", 0],
    ["5e-324", 5e-324],
  ])("Number(%j) is %s", (text, value) => expect(parseNumber(text)).toBe(value));

  test("parseInt and parseFloat stop at the first stranger", () => {
    expect([parseInt("12px"), parseInt("0x1g"), parseInt("010"), parseInt("z", 36)]).toEqual([12, 1, 10, 35]);
    expect([parseInt(), parseInt("1", 1), parseInt("1", 37), parseInt("0x")]).toEqual([NaN, NaN, NaN, NaN]);
    expect(parseInt("100000000000", 32)).toBe(32 ** 10);
    expect([parseFloat("1.5e2px"), parseFloat(" "), parseFloat("0x10")]).toEqual([150, NaN, 0]);
  });

  test("up to fifteen digits survive a round trip", () => {
    check(
      fc.property(fc.integer(), fc.integer({ min: 0, max: 12 }), (digits, places) => {
        const value = digits / 10 ** places;
        expect(parseNumber(formatNumber(value))).toBe(value);
      }),
    );
  });
});

test("Number's round and pow are Flash's", () => {
  expect([numberRound(-0.4), numberRound(2.5), numberPow(2, -1074), numberPow(NaN, 0)]).toEqual([0, 3, 5e-324, 1]);
});
