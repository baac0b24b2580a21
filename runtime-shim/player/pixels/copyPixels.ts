import { coverageOf, OPAQUE, over, scalePixel } from "./pixel.js";
import { type Position, type Region, stablePixels, type Transfer } from "./region.js";
import type { Surface } from "./Surface.js";

/** Below this many pixels a loop beats the call of a typed array's own method. */
const SHORT_ROW = 40;

export function fillRegion(target: Surface, region: Region, pixel: number): void {
  const { pixels, width } = target;
  let start = region.y * width + region.x;
  if (region.width === width) pixels.fill(pixel, start, start + width * region.height);
  else {
    for (let row = 0; row < region.height; row++, start += width) {
      const end = start + region.width;
      if (region.width >= SHORT_ROW) pixels.fill(pixel, start, end);
      else for (let index = start; index < end; index++) pixels[index] = pixel;
    }
  }
  target.changed();
}

/** Replaces the target's pixels. */
export function copyRegion(target: Surface, source: Surface, transfer: Transfer): void {
  const input = stablePixels(target, source, transfer);
  const output = target.pixels;
  const { width, height } = transfer;
  let from = transfer.sourceY * source.width + transfer.sourceX;
  let to = transfer.y * target.width + transfer.x;
  if (width === source.width && width === target.width) output.set(input.subarray(from, from + width * height), to);
  else {
    for (let row = 0; row < height; row++, from += source.width, to += target.width) {
      if (width >= SHORT_ROW) output.set(input.subarray(from, from + width), to);
      else for (let column = 0; column < width; column++) output[to + column] = input[from + column];
    }
  }
  target.changed();
}

/** Lays the source's pixels over the target's. */
export function overlayRegion(target: Surface, source: Surface, transfer: Transfer): void {
  const input = stablePixels(target, source, transfer);
  const output = target.pixels;
  const { width, height } = transfer;
  for (let row = 0; row < height; row++) {
    let from = ((transfer.sourceY + row) * source.width + transfer.sourceX) | 0;
    let to = ((transfer.y + row) * target.width + transfer.x) | 0;
    for (const end = (to + width) | 0; to < end; to++, from++) {
      const pixel = input[from];
      if (pixel !== 0) output[to] = pixel >>> 24 === 255 ? pixel : over(pixel, output[to]);
    }
  }
  target.changed();
}

/** Copies through the alpha of `mask`, whose pixel at `maskOrigin` goes with the transfer's first. */
export function copyThroughMask(
  target: Surface,
  source: Surface,
  transfer: Transfer,
  mask: Surface,
  maskOrigin: Position,
  merge: boolean,
): void {
  const input = stablePixels(target, source, transfer);
  const alphas = mask === target ? mask.pixels.slice() : mask.pixels;
  const output = target.pixels;
  const right = Math.min(transfer.width, mask.width - maskOrigin.x);
  const bottom = Math.min(transfer.height, mask.height - maskOrigin.y);
  for (let row = Math.max(0, -maskOrigin.y); row < bottom; row++) {
    const from = (transfer.sourceY + row) * source.width + transfer.sourceX;
    const through = (maskOrigin.y + row) * mask.width + maskOrigin.x;
    const to = (transfer.y + row) * target.width + transfer.x;
    for (let column = Math.max(0, -maskOrigin.x); column < right; column++) {
      const pixel = scalePixel(input[from + column], coverageOf(alphas[through + column]));
      output[to + column] = merge ? over(pixel, output[to + column]) : pixel;
    }
  }
  target.changed();
}

/** Gives every pixel full alpha, as if it lay on black. */
export function flatten(pixels: Int32Array): void {
  for (let index = 0; index < pixels.length; index++) pixels[index] |= OPAQUE;
}
