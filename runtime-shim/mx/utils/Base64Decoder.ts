import { declareClass } from "../../as3/classes/declareClass.js";
import { Error } from "../../as3/toplevel/Error.js";
import { ByteArray, byteArrayOf } from "../../flash/utils/ByteArray.js";
import { fromBase64 } from "../../player/net/base64.js";

export class Base64Decoder {
  /** The start of a block whose other characters are still to come. */
  private $pending = "";
  private $decoded = new ByteArray();

  /** Skips characters that aren't base 64, and stops after the first padded block. */
  decode(encoded: string): void {
    const text = this.$pending + encoded.replace(/[^A-Za-z0-9+/=]/g, "");
    const padding = text.indexOf("=");
    const paddedEnd = padding < 0 ? Infinity : padding - (padding % 4) + 4;
    const end = Math.min(paddedEnd, text.length - (text.length % 4));
    const digits = text.slice(0, end === paddedEnd ? padding : end);
    this.$pending = end === paddedEnd ? "" : text.slice(end);
    this.$decoded.$write(fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
  }

  drain(): ByteArray {
    return byteArrayOf(this.$decoded.$bytes.slice());
  }

  flush(): ByteArray {
    const count = this.$pending.length;
    if (count > 0)
      throw new Error(`A partial block (${count} of 4 bytes) was dropped. Decoded data is probably truncated!`);
    return this.drain();
  }

  reset(): void {
    this.$pending = "";
    this.$decoded = new ByteArray();
  }

  toByteArray(): ByteArray {
    const bytes = this.flush();
    this.reset();
    return bytes;
  }

  static {
    declareClass(this, "mx.utils::Base64Decoder");
  }
}
