import { OPAQUE, pixelOf, premultiply, swapRedAndBlue, unmultiply } from "./pixel.js";
import { clipRegion, clipTransfer, forEachIndex, type Position, type Region } from "./region.js";
import { Surface } from "./Surface.js";

/** Whether any pixel in `rect` has at least that alpha. */
export function hitsRegion(surface: Surface, threshold: number, rect: Region): boolean {
  const { x, y, width, height } = clipRegion(surface, rect);
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      if (surface.pixels[row * surface.width + column] >>> 24 >= threshold) return true;
    }
  }
  return false;
}

/** Whether two surfaces, the second at `offset` from the first, both reach their threshold of alpha anywhere. */
export function hitsSurface(
  first: Surface,
  firstThreshold: number,
  second: Surface,
  secondThreshold: number,
  offset: Position,
): boolean {
  const { x, y, width, height, sourceX, sourceY } = clipTransfer(first, second, second.bounds, offset);
  for (let row = 0; row < height; row++) {
    const inFirst = (y + row) * first.width + x;
    const inSecond = (sourceY + row) * second.width + sourceX;
    for (let column = 0; column < width; column++) {
      if (
        first.pixels[inFirst + column] >>> 24 >= firstThreshold &&
        second.pixels[inSecond + column] >>> 24 >= secondThreshold
      )
        return true;
    }
  }
  return false;
}

/** The box around the pixels that, under `mask`, are (or are not) `argb`. */
export function colorBounds(surface: Surface, mask: number, argb: number, matching: boolean): Region {
  const bits = swapRedAndBlue(mask) | (surface.transparent ? 0 : OPAQUE);
  const wanted = pixelOf(argb, surface.transparent);
  const { pixels, width, height } = surface;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (((pixels[y * width + x] & bits) === wanted) !== matching) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  // Flash can't tell a lone match in the corner from none.
  if (right === 0 && bottom === 0) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** The difference of two surfaces of one size, or null when there is none. */
export function differenceOf(first: Surface, second: Surface): Surface {
  let result: Surface = null;
  for (let index = 0; index < first.pixels.length; index++) {
    const a = unmultiply(first.pixels[index]);
    const b = unmultiply(second.pixels[index]);
    if (a === b) continue;
    result ??= new Surface(first.width, first.height);
    const gap = (shift: number): number => (((a >>> shift) - (b >>> shift)) & 0xff) << shift;
    result.pixels[index] = (a ^ b) & ~OPAQUE ? OPAQUE | gap(16) | gap(8) | gap(0) : premultiply(gap(24) | ~OPAQUE);
  }
  return result;
}

/** How often each value of red, green, blue and alpha occurs. */
export function histogramOf(surface: Surface, region: Region): number[][] {
  const counts = [0, 1, 2, 3].map(() => Array.from({ length: 256 }, () => 0));
  forEachIndex(surface, region, (index) => {
    const straight = unmultiply(surface.pixels[index]);
    for (let channel = 0; channel < 4; channel++) counts[channel][(straight >>> (channel * 8)) & 0xff]++;
  });
  return counts;
}
