/**
 * A pixel is a signed 32-bit 0xAABBGGRR with its colour premultiplied: a canvas's byte order, so an opaque surface
 * goes to the screen unconverted. ActionScript's colours are 0xAARRGGBB and straight.
 */

export const OPAQUE = 0xff000000 | 0;
const EVEN_BYTES = 0x00ff00ff;

/** Flash divides by alpha through these 8.8 reciprocals, and programs see the rounding. */
const RECIPROCALS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, alpha) => alpha && 0xff00 / alpha);

export function swapRedAndBlue(color: number): number {
  return (color & 0xff00ff00) | ((color & 0xff) << 16) | ((color >> 16) & 0xff);
}

/** Multiplies the three low bytes by the high one, each to the nearest. */
export function premultiply(color: number): number {
  const alpha = color >>> 24;
  if (alpha === 255) return color | 0;
  const outer = (Math.imul(color & EVEN_BYTES, alpha) + 0x800080) | 0;
  const middle = ((color >> 8) & 0xff) * alpha + 0x80;
  return (
    (alpha << 24) | (((outer + ((outer >>> 8) & EVEN_BYTES)) >>> 8) & EVEN_BYTES) | ((middle + (middle >> 8)) & 0xff00)
  );
}

export function unmultiply(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255) return pixel;
  const factor = RECIPROCALS[alpha];
  const low = Math.min(255, ((pixel & 0xff) * factor + 127) >> 8);
  const middle = Math.min(255, (((pixel >> 8) & 0xff) * factor + 127) >> 8);
  const high = Math.min(255, (((pixel >> 16) & 0xff) * factor + 127) >> 8);
  return (alpha << 24) | (high << 16) | (middle << 8) | low;
}

export function pixelOf(argb: number, transparent: boolean = true): number {
  return transparent ? premultiply(swapRedAndBlue(argb)) : swapRedAndBlue(argb) | OPAQUE;
}

export function argbOf(pixel: number): number {
  return swapRedAndBlue(unmultiply(pixel)) >>> 0;
}

/** Scales all four channels by `factor` / 256. */
export function scalePixel(pixel: number, factor: number): number {
  return (
    ((Math.imul(pixel & EVEN_BYTES, factor) >>> 8) & EVEN_BYTES) |
    (Math.imul((pixel >>> 8) & EVEN_BYTES, factor) & ~EVEN_BYTES)
  );
}

/** The pixel `share` / 256 of the way from `from` to `to`. */
export function mixPixels(from: number, to: number, share: number): number {
  const rest = 256 - share;
  const even = Math.imul(from & EVEN_BYTES, rest) + Math.imul(to & EVEN_BYTES, share);
  const odd = Math.imul((from >>> 8) & EVEN_BYTES, rest) + Math.imul((to >>> 8) & EVEN_BYTES, share);
  return ((even >>> 8) & EVEN_BYTES) | (odd & ~EVEN_BYTES);
}

/** A pixel's alpha as a factor for `scalePixel`. */
export function coverageOf(pixel: number): number {
  return (pixel >>> 24) + (pixel >>> 31);
}

export function over(top: number, bottom: number): number {
  return (top + scalePixel(bottom, 256 - (top >>> 24))) | 0;
}

export function clampByte(value: number): number {
  return value > 255 ? 255 : value > 0 ? value | 0 : 0;
}

/** The pixel of straight channel values, each cut to a byte. */
export function pixelFromChannels(red: number, green: number, blue: number, alpha: number): number {
  return premultiply((clampByte(alpha) << 24) | (clampByte(blue) << 16) | (clampByte(green) << 8) | clampByte(red));
}

/** How far a BitmapDataChannel lies from the low end of a pixel, or -1 for anything but a single channel. */
export function channelShift(channel: number): number {
  return [1, 2, 4, 8].includes(channel) ? 8 * Math.log2(channel) : -1;
}
