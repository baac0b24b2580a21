/** The exact members of String and RegExp. */
import { withLength, type BuiltinFunction, type BuiltinTable } from "../classes/builtinTable.js";
import { coerceString, stringOf, toNumber } from "../conversions.js";
import { int } from "../toplevel/int.js";
import { cast } from "../typeTests.js";
import { execPattern, regExp } from "./regExp.js";
import { isDotall, isExtended, regExpSource, regExpToString } from "./regExpState.js";
import { primitiveReceiver, receiverMethods, type ReceiverFunctions } from "./tableParts.js";
import { compareText, lowerCase, substr, upperCase } from "./text.js";
import { matchText, replaceText, searchText, splitText } from "./textPatterns.js";

const LONGEST = 0x7fffffff;

/** A Number parameter: its default applies when the argument is left out, but not when it is undefined. */
function numberArgument(args: any[], index: number, fallback: number): number {
  return index < args.length ? toNumber(args[index]) : fallback;
}

function find(method: "indexOf" | "lastIndexOf", start: number): (text: string, ...args: any[]) => number {
  return (text, ...args) => {
    const sought = args.length > 0 ? coerceString(args[0]) : "undefined";
    const from = numberArgument(args, 1, start);
    return sought === null ? -1 : text[method](sought, from);
  };
}

function range(cut: (text: string, start: number, end: number) => string): (text: string, ...args: any[]) => string {
  return (text, ...args) => cut(text, numberArgument(args, 0, 0), numberArgument(args, 1, LONGEST));
}

export function stringTable(): BuiltinTable {
  const functions: ReceiverFunctions<string> = {
    charAt: [1, (text, index) => text.charAt(toNumber(index))],
    charCodeAt: [1, (text, index) => text.charCodeAt(toNumber(index))],
    indexOf: [2, find("indexOf", 0)],
    lastIndexOf: [2, find("lastIndexOf", LONGEST)],
    localeCompare: [1, compareText],
    match: [1, matchText],
    replace: [2, replaceText],
    search: [1, searchText],
    slice: [2, range((text, start, end) => text.slice(start, end))],
    split: [2, splitText],
    substr: [2, range(substr)],
    substring: [2, range((text, start, end) => text.substring(start, end))],
    toLocaleLowerCase: [0, lowerCase],
    toLocaleUpperCase: [0, upperCase],
    toLowerCase: [0, lowerCase],
    toUpperCase: [0, upperCase],
  };
  const isString = (value: unknown): boolean => typeof value === "string";
  const methods: Record<string, BuiltinFunction> = {
    // A function that is called on nothing gets the global object.
    ...receiverMethods(functions, (value) => stringOf(value ?? "[object global]"), "String"),
    concat(...args: any[]): string {
      return [this, ...args].map(stringOf).join("");
    },
    toString(): string {
      return primitiveReceiver(this, String, "String.prototype.toString", "", isString);
    },
    valueOf(): string {
      return primitiveReceiver(this, String, "String.prototype.valueOf", "", isString);
    },
  };
  const fromCharCode = withLength(0, (...codes: any[]) => codes.map((code) => String.fromCharCode(int(code))).join(""));
  const call = (...args: any[]): string => (args.length > 0 ? stringOf(args[0]) : "");
  return {
    methods,
    accessors: {
      length: {
        get(): number {
          return this.length;
        },
      },
    },
    prototype: methods,
    statics: { length: 1, fromCharCode },
    call,
    construct: call,
  };
}

export function regExpTable(): BuiltinTable {
  const receiver = (value: any): RegExp => cast(value, RegExp);
  const exec = (pattern: RegExp, ...args: any[]): any => execPattern(pattern, args.length > 0 ? stringOf(args[0]) : "");
  const methods = receiverMethods<RegExp>(
    { exec: [1, exec], test: [1, (pattern, ...args) => exec(pattern, ...args) !== null] },
    receiver,
  );
  const getter = (read: (pattern: RegExp) => unknown): { get: BuiltinFunction } => ({
    get(): unknown {
      return read(this);
    },
  });
  return {
    methods,
    accessors: {
      source: getter(regExpSource),
      global: getter((pattern) => pattern.global),
      ignoreCase: getter((pattern) => pattern.ignoreCase),
      multiline: getter((pattern) => pattern.multiline),
      dotall: getter(isDotall),
      extended: getter(isExtended),
      lastIndex: {
        ...getter((pattern) => pattern.lastIndex),
        set(value: any): void {
          this.lastIndex = int(value);
        },
      },
    },
    prototype: { ...methods, ...receiverMethods<RegExp>({ toString: [0, regExpToString] as const }, receiver) },
    statics: { length: 1 },
    call: (source?: any, flags?: any) =>
      source instanceof RegExp && flags === undefined ? source : regExp(source, flags),
    construct: regExp,
  };
}
