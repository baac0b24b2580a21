import { throwError } from "../../as3/errors/flashError.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { byteArrayOf, type ByteArray } from "../utils/ByteArray.js";

const MOST_BYTES = 1024;

export function generateRandomBytes(numberRandomBytes: uint): ByteArray {
  if (numberRandomBytes < 1 || numberRandomBytes > MOST_BYTES) throwError(2004);
  return byteArrayOf(crypto.getRandomValues(new Uint8Array(numberRandomBytes)));
}
