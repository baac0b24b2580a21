import { Error } from "../toplevel/Error.js";
import { RangeError } from "../toplevel/RangeError.js";
import { ReferenceError } from "../toplevel/ReferenceError.js";
import { SyntaxError } from "../toplevel/SyntaxError.js";
import { TypeError } from "../toplevel/TypeError.js";
import { isType } from "../typeTests.js";
import { flashError } from "./flashError.js";

/**
 * What V8, SpiderMonkey and JavaScriptCore say, and Flash's number for it. The pattern's groups are the arguments of
 * Flash's message, followed by any that are listed.
 */
const TRANSLATIONS: [RegExp, number, ...string[]][] = [
  [/properties of undefined|is undefined$|^undefined is not an object|operator .* in undefined$/, 1010],
  [/properties of null|is null$|^null is not an object|operator .* in null$|undefined or null to object/, 1009],
  [/^Maximum call stack|^too much recursion/, 1023],
  [/\.([\w$]+) is not a function/, 1006],
  [/is not a function/, 1006, "value"],
  [/is not a constructor/, 1007],
  [/^Right-hand side of 'instanceof'|invalid 'instanceof' operand/, 1040],
  [/^Cannot convert (\S+) to primitive/, 1050],
  [/^Cannot create property '(.*?)' on string/, 1056, "String"],
  [/^Cannot create property '(.*?)' on number/, 1056, "Number"],
  [/^Cannot create property '(.*?)' on boolean/, 1056, "Boolean"],
  [/^Cannot set property (.*) of #<(.*)> which has only a getter/, 1074],
  [/^Cannot assign to read only property '(.*?)' of (\w+)/, 1074],
  [/^Assignment to constant variable/, 1074, "constant", "global"],
  [/^(\S+) is not defined$/, 1065],
  [/^Cannot access '(.*)' before initialization/, 1065],
  [/^invalid array length/i, 1005, "length"],
  [/^URI malformed|^malformed URI/, 1052, "URI"],
  [/^Invalid string length|allocation (?:failed|size overflow)/, 1000],
];

const translated = new WeakMap<object, Error>();

/** What a `catch` clause sees: JavaScript's own errors become Flash's, and anything else stays as it was thrown. */
export function caught(thrown: unknown): any {
  if (!(thrown instanceof globalThis.Error) || thrown instanceof Error) return thrown;
  let error = translated.get(thrown);
  if (!error) {
    error = translate(thrown);
    error.stack = thrown.stack;
    translated.set(thrown, error);
  }
  return error;
}

/** For a `try` whose only clause takes one type. Anything else is thrown on. */
export function caughtAs(thrown: unknown, type: unknown): any {
  const error = caught(thrown);
  if (!isType(error, type)) throw error;
  return error;
}

function translate({ name, message }: globalThis.Error): Error {
  for (const [pattern, id, ...args] of TRANSLATIONS) {
    const match = pattern.exec(message);
    if (match) return flashError(id, ...match.slice(1), ...args);
  }
  const classes: Record<string, typeof Error> = { RangeError, ReferenceError, SyntaxError, TypeError };
  return new (classes[name] ?? Error)(message);
}
