import { decodeUtf8 } from "../../../as3/codecs/utf8.js";
import { ArtError } from "../limits.js";

/** Reads little-endian values and big-endian bit fields. A value starts at the next whole byte. */
export class BitReader {
  readonly data: Uint8Array;
  at = 0;
  private readonly view: DataView;
  private bitsLeft = 0;

  constructor(data: Uint8Array) {
    this.data = data;
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  get remaining(): number {
    return this.data.length - this.at;
  }

  /** Steps over `count` bytes, and gives the offset of the first. */
  skip(count: number): number {
    if (count < 0 || count > this.remaining) throw new ArtError("it is cut short");
    this.bitsLeft = 0;
    return (this.at += count) - count;
  }

  align(): void {
    this.bitsLeft = 0;
  }

  u8(): number {
    return this.data[this.skip(1)];
  }

  u16(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  s16(): number {
    return this.view.getInt16(this.skip(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  fixed8(): number {
    return this.s16() / 0x100;
  }

  fixed16(): number {
    return (this.u32() | 0) / 0x10000;
  }

  f32(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  f64(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  /** Seven bits a byte, in at most five bytes. */
  varU32(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.u8();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value >>> 0;
  }

  bytes(count: number = this.remaining): Uint8Array {
    return this.data.subarray(this.skip(count), this.at);
  }

  /** Up to a zero byte. */
  text(): string {
    const end = this.data.indexOf(0, this.at);
    return decodeUtf8(this.bytes(end < 0 ? -1 : end + 1 - this.at).subarray(0, -1));
  }

  /** Reads `count` items, each of which takes at least a byte. */
  list<Item>(count: number, read: (index: number) => Item): Item[] {
    if (count > this.remaining) throw new ArtError("it is cut short");
    const items: Item[] = [];
    for (let index = 0; index < count; index++) items.push(read(index));
    return items;
  }

  bits(count: number): number {
    let value = 0;
    while (count > 0) {
      if (this.bitsLeft === 0) {
        this.skip(1);
        this.bitsLeft = 8;
      }
      const taken = Math.min(count, this.bitsLeft);
      this.bitsLeft -= taken;
      count -= taken;
      value = (value << taken) | ((this.data[this.at - 1] >> this.bitsLeft) & ((1 << taken) - 1));
    }
    return value >>> 0;
  }

  signedBits(count: number): number {
    return count === 0 ? 0 : (this.bits(count) << (32 - count)) >> (32 - count);
  }

  flag(): boolean {
    return this.bits(1) === 1;
  }
}
