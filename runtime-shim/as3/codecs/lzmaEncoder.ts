import {
  adaptedOdds,
  HEADER_LENGTH,
  LITERAL,
  LONGEST_MATCH,
  LzmaModel,
  MATCH,
  ODDS_BITS,
  REPEAT,
  SHORTEST_MATCH,
  type BitCoder,
} from "./lzmaModel.js";

/** Flash's choices: 3 bits of literal context, 2 of position, and a dictionary of a megabyte. */
const PARAMETERS = 0x5d;
const DICTIONARY_SIZE = 1 << 20;
const HASH_BITS = 16;
const MOST_CANDIDATES = 48;

/** Writes the .lzma format, taking the longest match at each place. */
export function compressLzma(data: Uint8Array): Uint8Array {
  const encoder = new RangeEncoder();
  const model = new LzmaModel(encoder, PARAMETERS);
  const finder = new MatchFinder(data);
  for (let position = 0; position < data.length;) {
    const { length, distance } = finder.longestAt(position);
    const repeatLengths = model.distances.map((earlier) => matchLength(data, position - earlier - 1, position));
    const repeatLength = Math.max(...repeatLengths);
    // A distance that was used lately costs so few bits that it is worth a slightly shorter match.
    if (repeatLength >= Math.max(SHORTEST_MATCH, length - 1)) {
      position += model.copy(
        model.kind(position, REPEAT + repeatLengths.indexOf(repeatLength)),
        position,
        repeatLength,
      );
    } else if (length > 3 || (length === 3 && distance < 4096)) {
      position += model.copy(model.kind(position, MATCH), position, length, distance - 1);
    } else {
      model.kind(position, LITERAL);
      model.literal(data, position++);
    }
  }
  const stream = encoder.finish();
  const result = new Uint8Array(HEADER_LENGTH + stream.length);
  const header = new DataView(result.buffer);
  header.setUint8(0, PARAMETERS);
  header.setUint32(1, DICTIONARY_SIZE, true);
  header.setUint32(5, data.length, true);
  result.set(stream, HEADER_LENGTH);
  return result;
}

function matchLength(data: Uint8Array, earlier: number, position: number): number {
  const most = earlier < 0 ? 0 : Math.min(LONGEST_MATCH, data.length - position);
  let length = 0;
  while (length < most && data[earlier + length] === data[position + length]) length++;
  return length;
}

/** Chains together the places whose next three bytes have the same hash. */
class MatchFinder {
  private readonly data: Uint8Array;
  private readonly latest = new Int32Array(1 << HASH_BITS).fill(-1);
  private readonly previous: Int32Array;
  private indexed = 0;

  constructor(data: Uint8Array) {
    this.data = data;
    this.previous = new Int32Array(data.length);
  }

  longestAt(position: number): { length: number; distance: number } {
    const { data, latest, previous } = this;
    for (; this.indexed <= position; this.indexed++) {
      const at = this.indexed;
      const hash = Math.imul((data[at] << 16) | (data[at + 1] << 8) | data[at + 2], 0x9e3779b1) >>> (32 - HASH_BITS);
      previous[at] = latest[hash];
      latest[hash] = at;
    }
    const best = { length: 0, distance: 0 };
    const earliest = Math.max(0, position - DICTIONARY_SIZE);
    let earlier = previous[position];
    for (let tries = MOST_CANDIDATES; tries > 0 && earlier >= earliest && best.length < LONGEST_MATCH; tries--) {
      const length = matchLength(data, earlier, position);
      if (length > best.length) {
        best.length = length;
        best.distance = position - earlier;
      }
      earlier = previous[earlier];
    }
    return best;
  }
}

class RangeEncoder implements BitCoder {
  private readonly stream: number[] = [0];
  private low = 0;
  private range = 0xffffffff;

  bit(odds: Uint16Array, index: number, bit: number): number {
    const bound = (this.range >>> ODDS_BITS) * odds[index];
    odds[index] = adaptedOdds(odds[index], bit);
    return this.narrow(bit, bound, bit ? this.range - bound : bound);
  }

  plainBit(bit: number): number {
    return this.narrow(bit, this.range >>> 1, this.range >>> 1);
  }

  finish(): number[] {
    for (let count = 0; count < 4; count++) this.shiftOut();
    return this.stream;
  }

  private narrow(bit: number, bound: number, range: number): number {
    if (bit) this.low += bound;
    if (this.low >= 2 ** 32) this.carry();
    this.range = range;
    if (range < 1 << 24) {
      this.range *= 256;
      this.shiftOut();
    }
    return bit;
  }

  private carry(): void {
    this.low -= 2 ** 32;
    let at = this.stream.length - 1;
    while (this.stream[at] === 0xff) this.stream[at--] = 0;
    this.stream[at]++;
  }

  private shiftOut(): void {
    this.stream.push(this.low >>> 24);
    this.low = (this.low << 8) >>> 0;
  }
}
