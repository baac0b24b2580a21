import { clampByte, coverageOf, over, scalePixel } from "./pixel.js";

/** Gives the result of drawing one pixel on another. */
export type Blend = (top: number, bottom: number) => number;

/** A mode that treats red, green and blue alike. `mix` takes and gives premultiplied values. */
function perChannel(mix: (top: number, bottom: number, topAlpha: number, bottomAlpha: number) => number): Blend {
  return (top, bottom) => {
    const topAlpha = top >>> 24;
    const bottomAlpha = bottom >>> 24;
    if (topAlpha === 0) return bottom;
    if (bottomAlpha === 0) return top;
    const alpha = over(top, bottom) >>> 24;
    let result = alpha << 24;
    for (let shift = 0; shift < 24; shift += 8) {
      const value = mix((top >> shift) & 0xff, (bottom >> shift) & 0xff, topAlpha, bottomAlpha);
      result |= Math.min(alpha, clampByte(value + 0.5)) << shift;
    }
    return result;
  };
}

/** `mix` gives the colour where both are present, from two values scaled to the same `full`. */
function whereBoth(mix: (top: number, bottom: number, full: number) => number): Blend {
  return perChannel(
    (top, bottom, topAlpha, bottomAlpha) =>
      (top * (255 - bottomAlpha) +
        bottom * (255 - topAlpha) +
        mix(top * bottomAlpha, bottom * topAlpha, topAlpha * bottomAlpha)) /
      255,
  );
}

function hardLight(top: number, bottom: number, full: number): number {
  return 2 * top <= full ? (2 * top * bottom) / full : full - (2 * (full - top) * (full - bottom)) / full;
}

const BLENDS: ReadonlyMap<string, Blend> = new Map([
  ["add", perChannel((top, bottom) => bottom + top)],
  ["subtract", perChannel((top, bottom) => bottom - top)],
  ["screen", perChannel((top, bottom) => top + bottom - (top * bottom) / 255)],
  ["invert", perChannel((_, bottom, topAlpha, bottomAlpha) => bottom + ((bottomAlpha - 2 * bottom) * topAlpha) / 255)],
  ["multiply", whereBoth((top, bottom, full) => (top * bottom) / full)],
  ["lighten", whereBoth((top, bottom) => Math.max(top, bottom))],
  ["darken", whereBoth((top, bottom) => Math.min(top, bottom))],
  ["difference", whereBoth((top, bottom) => Math.abs(top - bottom))],
  ["hardlight", whereBoth(hardLight)],
  ["overlay", whereBoth((top, bottom, full) => hardLight(bottom, top, full))],
  ["alpha", (top, bottom) => scalePixel(bottom, coverageOf(top))],
  ["erase", (top, bottom) => scalePixel(bottom, 256 - coverageOf(top))],
]);

/** The blend of a BlendMode name, or undefined where the mode lays one pixel over the other. */
export function blendOf(mode: string): Blend {
  return BLENDS.get(mode);
}
