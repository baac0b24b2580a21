import { throwError } from "./flashError.js";

/** The error for using a property of null or of undefined. */
export function throwNullAccess(value: unknown): never {
  throwError(value === undefined ? 1010 : 1009);
}
