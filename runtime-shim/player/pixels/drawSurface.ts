import type { AffineValues } from "../Affine.js";
import type { Blend } from "./blendModes.js";
import { overlayRegion } from "./copyPixels.js";
import { mixPixels, OPAQUE, over } from "./pixel.js";
import { clipTransfer, type Region } from "./region.js";
import type { Surface } from "./Surface.js";

/** Settles a pixel centre that falls exactly on a source pixel's edge, whatever the rounding before it. */
const NUDGE = 1e-7;

function sampleSmoothly({ pixels, width, height }: Surface, u: number, v: number): number {
  const x = (u * 256 - 128) | 0;
  const y = (v * 256 - 128) | 0;
  const left = Math.max(x >> 8, 0);
  const right = Math.min((x >> 8) + 1, width - 1);
  const top = Math.max(y >> 8, 0) * width;
  const bottom = Math.min((y >> 8) + 1, height - 1) * width;
  return mixPixels(
    mixPixels(pixels[top + left], pixels[top + right], x & 0xff),
    mixPixels(pixels[bottom + left], pixels[bottom + right], x & 0xff),
    y & 0xff,
  );
}

function drawUnscaled(target: Surface, source: Surface, x: number, y: number, clip: Region): void {
  const visible = { x: clip.x - x, y: clip.y - y, width: clip.width, height: clip.height };
  overlayRegion(target, source, clipTransfer(target, source, visible, clip));
}

/**
 * Draws one surface on another through a matrix, within `clip`. In software this is many times faster, for a sprite,
 * than a round trip through a canvas.
 */
export function drawSurface(
  target: Surface,
  source: Surface,
  matrix: AffineValues,
  clip: Region,
  blend: Blend,
  smoothing: boolean,
): void {
  const { a, b, c, d, tx, ty } = matrix;
  const determinant = a * d - b * c;
  if (!Number.isFinite(tx + ty + 1 / determinant + determinant)) return;
  if (a === 1 && b === 0 && c === 0 && d === 1 && !blend && (!smoothing || (tx % 1 === 0 && ty % 1 === 0))) {
    drawUnscaled(target, source, Math.ceil(tx - 0.5), Math.ceil(ty - 0.5), clip);
    return;
  }
  const { width, height, pixels } = source;
  const left = Math.max(clip.x, Math.floor(tx + Math.min(0, a * width) + Math.min(0, c * height)));
  const right = Math.min(clip.x + clip.width, Math.ceil(tx + Math.max(0, a * width) + Math.max(0, c * height)));
  const top = Math.max(clip.y, Math.floor(ty + Math.min(0, b * width) + Math.min(0, d * height)));
  const bottom = Math.min(clip.y + clip.height, Math.ceil(ty + Math.max(0, b * width) + Math.max(0, d * height)));
  if (left >= right) return;
  const stepU = d / determinant;
  const stepV = -b / determinant;
  const output = target.pixels;
  const forcedAlpha = target.transparent ? 0 : OPAQUE;
  for (let y = top; y < bottom; y++) {
    const dx = left + 0.5 - tx;
    const dy = y + 0.5 - ty;
    let u = (d * dx - c * dy) / determinant + NUDGE;
    let v = (a * dy - b * dx) / determinant + NUDGE;
    const end = (y * target.width + right) | 0;
    for (let index = (y * target.width + left) | 0; index < end; index++, u += stepU, v += stepV) {
      if (u < 0 || v < 0 || u >= width || v >= height) continue;
      const pixel = smoothing ? sampleSmoothly(source, u, v) : pixels[(v | 0) * width + (u | 0)];
      if (blend) output[index] = blend(pixel, output[index]) | forcedAlpha;
      else if (pixel !== 0) output[index] = pixel >>> 24 === 255 ? pixel : over(pixel, output[index]);
    }
  }
  target.changed();
}
