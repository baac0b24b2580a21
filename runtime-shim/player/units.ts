export const TWIPS_PER_PIXEL = 20;
export const RADIANS_PER_DEGREE = Math.PI / 180;

const LOWEST_TWIP = -(2 ** 31);

/** A coordinate as Flash stores it: cut to a twentieth of a pixel, in 32 bits. */
export function truncateToTwips(pixels: number): number {
  const twips = pixels * TWIPS_PER_PIXEL;
  return (Math.abs(twips) > -LOWEST_TWIP ? LOWEST_TWIP : twips | 0) / TWIPS_PER_PIXEL;
}

/** A coordinate as Flash computes it. */
export function roundToTwips(pixels: number): number {
  return Math.round(pixels * TWIPS_PER_PIXEL) / TWIPS_PER_PIXEL + 0;
}

/** A colour multiplier as Flash stores it: in 256ths, in 16 bits. */
export function toFixed8(value: number): number {
  return (((value * 256) << 16) >> 16) / 256;
}

export function clamp(value: number, least: number, most: number): number {
  return value > most ? most : value > least ? value : least;
}
