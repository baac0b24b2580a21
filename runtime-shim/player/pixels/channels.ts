import { clamp } from "../units.js";
import { argbOf, channelShift, OPAQUE, pixelOf, premultiply, swapRedAndBlue, unmultiply } from "./pixel.js";
import { combinePixels, type Transfer } from "./region.js";
import type { Surface } from "./Surface.js";

export function copyChannel(
  target: Surface,
  source: Surface,
  transfer: Transfer,
  sourceChannel: number,
  targetChannel: number,
): void {
  const from = channelShift(sourceChannel);
  const to = channelShift(targetChannel);
  if (to < 0 || (to === 24 && !target.transparent)) return;
  combinePixels(target, source, transfer, (pixel, old) => {
    const value = from < 0 ? 0 : (unmultiply(pixel) >>> from) & 0xff;
    return premultiply((unmultiply(old) & ~(0xff << to)) | (value << to));
  });
}

/** `shares` holds the source's share in 256 of red, green, blue and alpha. */
export function mergeChannels(target: Surface, source: Surface, transfer: Transfer, shares: number[]): void {
  const weights = shares.map((share) => clamp(share | 0, 0, 256));
  combinePixels(target, source, transfer, (pixel, old) => {
    const top = unmultiply(pixel);
    const bottom = unmultiply(old);
    let merged = target.transparent ? 0 : OPAQUE;
    for (let channel = 0; channel < 4; channel++) {
      const shift = channel * 8;
      const weight = weights[channel];
      merged |= ((((top >>> shift) & 0xff) * weight + ((bottom >>> shift) & 0xff) * (256 - weight)) >> 8) << shift;
    }
    return premultiply(merged);
  });
}

/** `palettes` holds a table, or null for no change, of red, green, blue and alpha. Their four colours are summed. */
export function mapPalette(target: Surface, source: Surface, transfer: Transfer, palettes: ArrayLike<number>[]): void {
  const [reds, greens, blues, alphas] = [16, 8, 0, 24].map((shift, channel) => {
    const palette = palettes[channel];
    return Int32Array.from({ length: 256 }, (_, value) => (palette ? palette[value] : value << shift));
  });
  combinePixels(target, source, transfer, (pixel) => {
    const argb = argbOf(pixel);
    const sum = reds[(argb >> 16) & 0xff] + greens[(argb >> 8) & 0xff] + blues[argb & 0xff] + alphas[argb >>> 24];
    return pixelOf(sum | 0, target.transparent);
  });
}

export const THRESHOLD_TESTS: ReadonlyMap<string, (value: number, threshold: number) => boolean> = new Map([
  ["<", (value: number, threshold: number) => value < threshold],
  ["<=", (value: number, threshold: number) => value <= threshold],
  [">", (value: number, threshold: number) => value > threshold],
  [">=", (value: number, threshold: number) => value >= threshold],
  ["==", (value: number, threshold: number) => value === threshold],
  ["!=", (value: number, threshold: number) => value !== threshold],
]);

/** Paints `argb` where a source colour, still premultiplied, passes `test`. Returns how many did. */
export function applyThreshold(
  target: Surface,
  source: Surface,
  transfer: Transfer,
  test: (color: number) => boolean,
  argb: number,
  copySource: boolean,
): number {
  const forcedAlpha = target.transparent ? 0 : OPAQUE;
  const paint = pixelOf(argb) | forcedAlpha;
  let count = 0;
  combinePixels(target, source, transfer, (pixel, old) => {
    if (!test(swapRedAndBlue(pixel))) return copySource ? pixel | forcedAlpha : old;
    count++;
    return paint;
  });
  return count;
}
