import type { Error } from "../toplevel/Error.js";
import { CATALOGUE } from "./catalogue.js";
import { createError } from "./createError.js";

/** The error that Flash has for that number. `args` fill in %1, %2 and so on. */
export function flashError(id: number, ...args: unknown[]): Error {
  for (const [type, messages] of CATALOGUE) {
    if (id in messages) return createError(type, id, messages[id], args);
  }
  return createError(CATALOGUE[0][0], id, undefined, args);
}

export function throwError(id: number, ...args: unknown[]): never {
  throw flashError(id, ...args);
}
