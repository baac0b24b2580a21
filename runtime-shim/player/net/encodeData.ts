import { stringOf } from "../../as3/conversions.js";
import { ByteArray } from "../../flash/utils/ByteArray.js";

/** Bytes to send or save: a ByteArray's own, and for anything else its text in UTF-8. */
export function encodeData(data: unknown): Uint8Array {
  return data instanceof ByteArray ? data.$bytes.slice() : new TextEncoder().encode(stringOf(data));
}
