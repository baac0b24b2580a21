import { shortNameOf } from "../as3/classes/classOf.js";
import { flashError } from "../as3/errors/flashError.js";

/** Throws #2007 for null. */
export function required<T>(value: T, parameter: string): T {
  if (value == null) throw flashError(2007, parameter);
  return value;
}

/** Throws #2007 for null, and #2008 for any other value that isn't listed. */
export function oneOf(value: string, accepted: readonly string[], parameter: string): string {
  if (!accepted.includes(required(value, parameter))) throw flashError(2008, parameter);
  return value;
}

/** Error #2012, for a class that only the player may construct. */
export function notConstructible(type: Function): Error {
  return flashError(2012, `${shortNameOf(type)}$`);
}

/** The AMF version that an `objectEncoding` is set to. Throws #2008 for any but 0 and 3. */
export function checkedEncoding(value: number): number {
  const version = value >>> 0;
  if (version !== 0 && version !== 3) throw flashError(2008, "objectEncoding");
  return version;
}
