/**
 * How LZMA spells literals, lengths and distances in bits. Both directions share it: each method takes the value to
 * write, which a decoder ignores, and returns the value that is in the stream.
 */

export interface BitCoder {
  /** A bit whose odds, which it updates, are `odds[index]`. */
  bit(odds: Uint16Array, index: number, bit: number): number;
  /** A bit with even odds. */
  plainBit(bit: number): number;
}

/** The header is a byte of parameters, the dictionary's size in 4 bytes, and the data's in 8. */
export const HEADER_LENGTH = 13;
export const SHORTEST_MATCH = 2;
export const LONGEST_MATCH = 273;
export const ODDS_BITS = 11;

/** The kinds of packet. The four from `REPEAT` up reuse one of the last four distances. */
export const LITERAL = 0;
export const MATCH = 1;
const REPEAT_BYTE = 2;
export const REPEAT = 3;

const STATES = 12;
const FIRST_STATE_AFTER_MATCH = 7;

export function adaptedOdds(odds: number, bit: number): number {
  return bit ? odds - (odds >> 5) : odds + (((1 << ODDS_BITS) - odds) >> 5);
}

function evenOdds(count: number): Uint16Array {
  return new Uint16Array(count).fill(1 << (ODDS_BITS - 1));
}

export class LzmaModel {
  /** The last four distances, less one. */
  readonly distances: number[] = [0, 0, 0, 0];
  private readonly coder: BitCoder;
  private readonly contextBits: number;
  private readonly literalPositionMask: number;
  private readonly positionMask: number;
  private state = 0;

  private readonly isMatch = evenOdds(STATES * 16);
  private readonly isLongRepeat = evenOdds(STATES * 16);
  /** Four questions a state: is it a repeat, and is it past the first, the second, the third distance? */
  private readonly isRepeat = evenOdds(STATES * 4);
  private readonly literals: Uint16Array;
  /** Two choices, 16 short trees, 16 middle trees and a long tree. */
  private readonly matchLengths = evenOdds(2 + 512);
  private readonly repeatLengths = evenOdds(2 + 512);
  private readonly distanceSlots = evenOdds(4 * 64);
  private readonly nearDistances = evenOdds(128);
  private readonly distanceEnds = evenOdds(16);

  constructor(coder: BitCoder, parameters: number) {
    const literalPositionBits = Math.floor(parameters / 9) % 5;
    this.coder = coder;
    this.contextBits = parameters % 9;
    this.literalPositionMask = (1 << literalPositionBits) - 1;
    this.positionMask = (1 << Math.floor(parameters / 45)) - 1;
    this.literals = evenOdds(0x300 << (this.contextBits + literalPositionBits));
  }

  kind(position: number, kind: number = 0): number {
    const { coder, state } = this;
    const context = state * 16 + (position & this.positionMask);
    if (!coder.bit(this.isMatch, context, +(kind > LITERAL))) return LITERAL;
    if (!coder.bit(this.isRepeat, state * 4, +(kind > MATCH))) return MATCH;
    let age = 0;
    while (age < 3 && coder.bit(this.isRepeat, state * 4 + 1 + age, +(kind > REPEAT + age))) age++;
    return age > 0 || coder.bit(this.isLongRepeat, context, +(kind === REPEAT)) ? REPEAT + age : REPEAT_BYTE;
  }

  /** The byte at `position`, given those before it. */
  literal(data: Uint8Array, position: number): number {
    const byte = data[position];
    const previous = position > 0 ? data[position - 1] : 0;
    const tree =
      0x300 * (((position & this.literalPositionMask) << this.contextBits) + (previous >> (8 - this.contextBits)));
    // After a match, the byte that would have continued it is a hint for as long as the bits agree.
    let hinted = this.state >= FIRST_STATE_AFTER_MATCH;
    const hint = hinted ? data[position - this.distances[0] - 1] : 0;
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const hintBit = (hint >> shift) & 1;
      const bit = this.coder.bit(this.literals, tree + (hinted ? (1 + hintBit) << 8 : 0) + node, (byte >> shift) & 1);
      hinted &&= bit === hintBit;
      node = (node << 1) | bit;
    }
    this.state = this.state < 4 ? 0 : this.state - (this.state < 10 ? 3 : 6);
    return node & 0xff;
  }

  /** Any packet but a literal. Returns its length, and leaves its distance first in `distances`. */
  copy(kind: number, position: number, length: number = SHORTEST_MATCH, distance: number = 0): number {
    const { distances } = this;
    const followsLiteral = this.state < FIRST_STATE_AFTER_MATCH;
    if (kind === REPEAT_BYTE) {
      this.state = followsLiteral ? 9 : 11;
      return 1;
    }
    const isNew = kind === MATCH;
    const extra = this.length(isNew ? this.matchLengths : this.repeatLengths, position, length - SHORTEST_MATCH);
    const age = isNew ? 3 : kind - REPEAT;
    const latest = isNew ? this.distance(extra, distance) : distances[age];
    for (let at = age; at > 0; at--) distances[at] = distances[at - 1];
    distances[0] = latest;
    this.state = (followsLiteral ? 7 : 10) + (isNew ? 0 : 1);
    return extra + SHORTEST_MATCH;
  }

  private length(odds: Uint16Array, position: number, value: number): number {
    const tree = 2 + (position & this.positionMask) * 8;
    if (!this.coder.bit(odds, 0, +(value >= 8))) return this.highBitsFirst(odds, tree, 3, value);
    if (!this.coder.bit(odds, 1, +(value >= 16))) return 8 + this.highBitsFirst(odds, tree + 128, 3, value - 8);
    return 16 + this.highBitsFirst(odds, 2 + 256, 8, value - 16);
  }

  /** A slot gives the count of bits and the top two; the rest follow. */
  private distance(extraLength: number, value: number): number {
    const top = 31 - Math.clz32(value);
    const wantedSlot = value < 4 ? value : top * 2 + ((value >>> (top - 1)) & 1);
    const slot = this.highBitsFirst(this.distanceSlots, Math.min(extraLength, 3) * 64, 6, wantedSlot);
    if (slot < 4) return slot;
    const count = (slot >> 1) - 1;
    const base = ((2 | (slot & 1)) << count) >>> 0;
    if (slot < 14) return base + this.lowBitsFirst(this.nearDistances, base - slot, count, value);
    let middle = 0;
    for (let shift = count - 1; shift >= 4; shift--) middle |= this.coder.plainBit((value >>> shift) & 1) << shift;
    return base + middle + this.lowBitsFirst(this.distanceEnds, 0, 4, value);
  }

  private highBitsFirst(odds: Uint16Array, tree: number, count: number, value: number): number {
    let node = 1;
    for (let shift = count - 1; shift >= 0; shift--) {
      node = (node << 1) | this.coder.bit(odds, tree + node, (value >> shift) & 1);
    }
    return node - (1 << count);
  }

  private lowBitsFirst(odds: Uint16Array, tree: number, count: number, value: number): number {
    let result = 0;
    for (let shift = 0, node = 1; shift < count; shift++) {
      const bit = this.coder.bit(odds, tree + node, (value >> shift) & 1);
      node = (node << 1) | bit;
      result |= bit << shift;
    }
    return result;
  }
}
