import { OPAQUE } from "./pixel.js";
import type { Transfer } from "./region.js";
import type { Surface } from "./Surface.js";

/** By width in bits, the taps with which a shift register passes through every value but zero. */
const TAPS = [
  0, 0x1, 0x3, 0x6, 0xc, 0x14, 0x30, 0x60, 0xb8, 0x110, 0x240, 0x500, 0xca0, 0x1b00, 0x3500, 0x6000, 0xb400, 0x12000,
  0x20400, 0x72000, 0x90000, 0x140000, 0x300000, 0x420000, 0xd80000, 0x1200000, 0x3880000, 0x7200000, 0x9000000,
  0x14000000, 0x32800000,
];

const bitsFor = (count: number): number => 32 - Math.clz32(count - 1);

/**
 * Copies `count` scattered pixels, or paints them `fill` when the source is the target. The seed that it returns
 * carries the sequence on, so that repeated calls reach each pixel once.
 */
export function dissolve(
  target: Surface,
  source: Surface,
  transfer: Transfer,
  seed: number,
  count: number,
  fill: number,
): number {
  const { width, height } = transfer;
  if (width === 0) return seed;
  const forcedAlpha = target.transparent ? 0 : OPAQUE;
  const put = (x: number, y: number): void => {
    const pixel =
      source === target ? fill : source.pixels[(transfer.sourceY + y) * source.width + transfer.sourceX + x];
    target.pixels[(transfer.y + y) * target.width + transfer.x + x] = pixel | forcedAlpha;
  };
  const columnBits = bitsFor(width);
  const bits = columnBits + bitsFor(height);
  let state = seed & ((1 << bits) - 1) || 1;
  // The register never holds zero, so the corner goes with every call.
  put(0, 0);
  for (let left = Math.min(count, width * height - 1); left > 0; state = (state >>> 1) ^ (state & 1 ? TAPS[bits] : 0)) {
    const x = state & ((1 << columnBits) - 1);
    const y = state >>> columnBits;
    if (x >= width || y >= height) continue;
    put(x, y);
    left--;
  }
  target.changed();
  return state;
}
