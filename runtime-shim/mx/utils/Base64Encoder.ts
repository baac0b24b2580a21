import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ByteArray } from "../../flash/utils/ByteArray.js";
import { toBase64 } from "../../player/net/base64.js";

const LINE_LENGTH = 76;

export class Base64Encoder {
  static readonly CHARSET_UTF_8: string = "UTF-8";
  static readonly MAX_BUFFER_SIZE: uint = 32767;
  static newLine: int = 10;

  insertNewLines: boolean = true;

  private $output = "";
  private $column = 0;

  /** Encodes the low byte of each character. */
  encode(data: string, offset: uint = 0, length: uint = 0): void {
    const part = data.slice(offset, length === 0 ? undefined : offset + length);
    this.$add(Uint8Array.from(part.split(""), (character) => character.charCodeAt(0)));
  }

  encodeBytes(data: ByteArray, offset: uint = 0, length: uint = 0): void {
    this.$add(data.$bytes.subarray(offset, length === 0 ? undefined : offset + length));
  }

  encodeUTFBytes(data: string): void {
    this.$add(new TextEncoder().encode(data));
  }

  drain(): string {
    const output = this.$output;
    this.$output = "";
    return output;
  }

  flush(): string {
    const output = this.drain();
    this.reset();
    return output;
  }

  reset(): void {
    this.$output = "";
    this.$column = 0;
  }

  toString(): string {
    return this.flush();
  }

  /** As in Flex, each call's bytes are padded on their own. */
  private $add(bytes: Uint8Array): void {
    const text = toBase64(bytes);
    if (!this.insertNewLines) return void (this.$output += text);
    for (let start = 0; start < text.length;) {
      const piece = text.slice(start, start + LINE_LENGTH - this.$column);
      start += piece.length;
      this.$column = (this.$column + piece.length) % LINE_LENGTH;
      this.$output += this.$column === 0 ? piece + String.fromCharCode(Base64Encoder.newLine) : piece;
    }
  }

  static {
    declareClass(this, "mx.utils::Base64Encoder");
  }
}
