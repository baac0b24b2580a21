/** The exact members of Number, int, uint, Boolean and Math. */
import { withLength, type BuiltinFunction, type BuiltinTable } from "../classes/builtinTable.js";
import { toNumber } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { checkArgumentCount } from "../functions/arguments.js";
import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";
import { numberToString, toExponential, toFixed, toPrecision } from "./numberFormat.js";
import { numberPow, numberRound } from "./numberMath.js";
import { primitiveReceiver } from "./tableParts.js";

const MATH_CONSTANTS = ["E", "LN10", "LN2", "LOG10E", "LOG2E", "PI", "SQRT1_2", "SQRT2"] as const;

function mathStatics(owner: string): Record<string, unknown> {
  const statics: Record<string, unknown> = {};
  const add = (name: string, least: number, most: number, compute: (...args: number[]) => number): void => {
    statics[name] = withLength(Math.min(most, 2), (...args: any[]): number => {
      checkArgumentCount(args.length, least, most, `${owner}$/${name}()`);
      return compute(...args.map(toNumber));
    });
  };
  for (const name of MATH_CONSTANTS) statics[name] = Math[name];
  for (const name of [
    "abs",
    "acos",
    "asin",
    "atan",
    "ceil",
    "cos",
    "exp",
    "floor",
    "log",
    "sin",
    "sqrt",
    "tan",
  ] as const) {
    add(name, 1, 1, Math[name]);
  }
  add("round", 1, 1, numberRound);
  add("atan2", 2, 2, Math.atan2);
  add("pow", 2, 2, numberPow);
  add("max", 0, Infinity, Math.max);
  add("min", 0, Infinity, Math.min);
  add("random", 0, 0, Math.random);
  return statics;
}

function numericTable(
  type: (value: any) => number,
  name: string,
  convert: (value: any) => number,
  statics: Record<string, unknown>,
): BuiltinTable {
  const accepts = (value: unknown): boolean => typeof value === "number" && (type === Number || type(value) === value);
  const formats: Record<string, BuiltinFunction> = {
    toExponential(digits) {
      return toExponential(toNumber(this), digits);
    },
    toFixed(digits) {
      return toFixed(toNumber(this), digits);
    },
    toPrecision: withLength(1, function (this: any, ...args: any[]): string {
      return toPrecision(toNumber(this), ...args);
    }),
  };
  const toString = withLength(1, function (this: any, ...args: any[]): string {
    const value = primitiveReceiver(this, type, `${name}.prototype.toString`, 0, accepts);
    return numberToString(value, args.length > 0 ? int(args[0]) : 10);
  });
  function valueOf(this: any): number {
    return primitiveReceiver(this, type, `${name}.prototype.valueOf`, 0, accepts);
  }
  const call = (...args: any[]): number => (args.length > 0 ? convert(args[0]) : 0);
  return {
    methods: { ...formats, toString, valueOf },
    prototype: { ...formats, toString, toLocaleString: toString, valueOf },
    statics: { length: 1, ...statics },
    call,
    construct: call,
  };
}

export function numberTable(): BuiltinTable {
  return numericTable(Number, "Number", toNumber, {
    ...mathStatics("Number"),
    MAX_VALUE: Number.MAX_VALUE,
    MIN_VALUE: Number.MIN_VALUE,
    NaN: NaN,
    NEGATIVE_INFINITY: -Infinity,
    POSITIVE_INFINITY: Infinity,
  });
}

export function intTable(): BuiltinTable {
  return numericTable(int, "int", int, { MIN_VALUE: int.MIN_VALUE, MAX_VALUE: int.MAX_VALUE });
}

export function uintTable(): BuiltinTable {
  return numericTable(uint, "uint", uint, { MIN_VALUE: uint.MIN_VALUE, MAX_VALUE: uint.MAX_VALUE });
}

export function booleanTable(): BuiltinTable {
  const isBoolean = (value: unknown): boolean => typeof value === "boolean";
  const methods: Record<string, BuiltinFunction> = {
    toString(): string {
      return String(primitiveReceiver(this, Boolean, "Boolean.prototype.toString", false, isBoolean));
    },
    valueOf(): boolean {
      return primitiveReceiver(this, Boolean, "Boolean.prototype.valueOf", false, isBoolean);
    },
  };
  return { methods, prototype: methods, statics: { length: 1 }, call: Boolean, construct: Boolean };
}

export function mathTable(): BuiltinTable {
  return { statics: mathStatics("Math"), call: () => throwError(1075), construct: () => throwError(1076) };
}
