import { stringOf } from "../conversions.js";

export function unescape(text: string = "undefined"): string {
  return globalThis.unescape(stringOf(text));
}
