/** Object's prototype functions that JavaScript has too, but answers in its own way. */
import { callProperty } from "../properties/access.js";

/** `value.toLocaleString(...args)` */
export function toLocaleStringOf(value: any, ...args: any[]): string {
  return callProperty(value, "toLocaleString", ...args);
}

/** `value.valueOf()` */
export function valueOfObject(value: any): any {
  return callProperty(value, "valueOf");
}
