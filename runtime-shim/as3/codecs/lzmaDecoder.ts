import { adaptedOdds, HEADER_LENGTH, LITERAL, LzmaModel, ODDS_BITS, type BitCoder } from "./lzmaModel.js";

const PARAMETER_COMBINATIONS = 9 * 5 * 5;

/** Reads the .lzma format, with the data's length in its header. Throws when the data is damaged. */
export function decompressLzma(bytes: Uint8Array): Uint8Array {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (header.getUint32(9, true) !== 0) throw new Error("The LZMA header has no usable length");
  return decodeLzma(bytes.subarray(HEADER_LENGTH), bytes[0], header.getUint32(5, true));
}

/** Decodes `length` bytes from a stream with no header. `parameters` is the header's first byte. */
export function decodeLzma(stream: Uint8Array, parameters: number, length: number): Uint8Array {
  if (parameters >= PARAMETER_COMBINATIONS) throw new Error("The LZMA parameters are out of range");
  const model = new LzmaModel(new RangeDecoder(stream), parameters);
  const data = new Uint8Array(length);
  for (let position = 0; position < length;) {
    const kind = model.kind(position);
    if (kind === LITERAL) {
      data[position] = model.literal(data, position);
      position++;
      continue;
    }
    const end = Math.min(position + model.copy(kind, position), length);
    const distance = model.distances[0] + 1;
    if (distance > position) throw new Error("An LZMA match starts before the data");
    for (; position < end; position++) data[position] = data[position - distance];
  }
  return data;
}

class RangeDecoder implements BitCoder {
  private readonly stream: Uint8Array;
  private at = 0;
  private range = 0xffffffff;
  private code = 0;

  constructor(stream: Uint8Array) {
    this.stream = stream;
    if (this.nextByte() !== 0) throw new Error("The LZMA stream doesn't start with 0");
    for (let count = 0; count < 4; count++) this.code = this.code * 256 + this.nextByte();
  }

  bit(odds: Uint16Array, index: number): number {
    const bound = (this.range >>> ODDS_BITS) * odds[index];
    const bit = this.code < bound ? 0 : 1;
    odds[index] = adaptedOdds(odds[index], bit);
    return this.narrow(bit, bound, bit ? this.range - bound : bound);
  }

  plainBit(): number {
    const half = this.range >>> 1;
    return this.narrow(this.code < half ? 0 : 1, half, half);
  }

  private narrow(bit: number, bound: number, range: number): number {
    if (bit) this.code -= bound;
    this.range = range;
    if (range < 1 << 24) {
      this.range *= 256;
      this.code = this.code * 256 + this.nextByte();
    }
    return bit;
  }

  private nextByte(): number {
    if (this.at >= this.stream.length) throw new Error("The LZMA stream is cut short");
    return this.stream[this.at++];
  }
}
