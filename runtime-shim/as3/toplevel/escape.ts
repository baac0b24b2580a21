import { stringOf } from "../conversions.js";

export function escape(text: string = "undefined"): string {
  return globalThis.escape(stringOf(text));
}
