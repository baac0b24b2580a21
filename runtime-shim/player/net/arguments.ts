import { throwError } from "../../as3/errors/flashError.js";

/** The value of a parameter that may not be null. */
export function required<T>(value: T, parameter: string): T {
  return value ?? throwError(2007, parameter);
}

export function oneOf<T>(value: T, accepted: readonly T[], parameter: string): T {
  return accepted.includes(required(value, parameter)) ? value : throwError(2008, parameter);
}
