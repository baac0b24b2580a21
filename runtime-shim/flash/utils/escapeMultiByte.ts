import { beforeNul, encodeUtf8 } from "../../as3/codecs/utf8.js";
import { stringOf } from "../../as3/conversions.js";

/** Escapes the UTF-8 bytes of everything but ASCII letters and digits. */
export function escapeMultiByte(value: string): string {
  const escapeByte = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return beforeNul(stringOf(value)).replace(/[^A-Za-z\d]+/g, (run) => Array.from(encodeUtf8(run), escapeByte).join(""));
}
