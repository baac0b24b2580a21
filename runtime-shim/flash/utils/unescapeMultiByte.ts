import { beforeNul, decodeUtf8, encodeUtf8 } from "../../as3/codecs/utf8.js";
import { stringOf } from "../../as3/conversions.js";

/** Reads `%XX` escapes as UTF-8. A faulty escape is dropped, up to and including its first character that isn't a digit. */
export function unescapeMultiByte(value: string): string {
  const byteText = Array.from(encodeUtf8(stringOf(value)), (byte) => String.fromCharCode(byte)).join("");
  const unescaped = byteText.replace(/%(?:([\da-f]{2})|[\da-f]?[^]?)/gi, (_, digits: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : "",
  );
  return decodeUtf8(Uint8Array.from(beforeNul(unescaped), (character) => character.charCodeAt(0)));
}
