import { DECLARED_LENGTH } from "../classes/builtinTable.js";
import { methodBehind } from "./bound.js";

/** Comments and strings, whose commas don't count; then a rest mark, an arrow, a name or any one character. */
const TOKEN = /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|\.\.\.|=>|[\w$]+|\S/g;

const lengths = new WeakMap<Function, number>();

/** `fn.length`, which in AS3 counts optional parameters too. */
export function functionLength(fn: Function): number {
  const target = methodBehind(fn) ?? fn;
  let length: number = (target as any)[DECLARED_LENGTH] ?? lengths.get(target);
  if (length === undefined) {
    length = Math.max(target.length, countParameters(Function.prototype.toString.call(target)));
    lengths.set(target, length);
  }
  return length;
}

function countParameters(source: string): number {
  let depth = 0;
  let count = 0;
  let startsParameter = true;
  for (const [token] of source.matchAll(TOKEN)) {
    if (token.startsWith("//") || token.startsWith("/*")) continue;
    if (depth === 0) {
      if (token === "=>" || token === "{") break;
      if (token === "(") depth = 1;
    } else if (")]}".includes(token)) {
      if (--depth === 0) break;
    } else if (depth === 1 && token === ",") {
      startsParameter = true;
    } else {
      if (startsParameter && token !== "...") count++;
      startsParameter = false;
      if ("([{".includes(token)) depth++;
    }
  }
  return count;
}
