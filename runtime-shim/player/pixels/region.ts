import { Surface } from "./Surface.js";

export interface Position {
  x: number;
  y: number;
}

export interface Region extends Position {
  width: number;
  height: number;
}

/** A region of a target surface, and where its pixels come from. */
export interface Transfer extends Region {
  sourceX: number;
  sourceY: number;
}

/** Flash rounds a rectangle's edges to the nearest pixel, and halves to the even one. */
function roundEdge(value: number): number {
  if ((value | 0) === value) return value | 0;
  const nearest = Math.round(value);
  if (!(Math.abs(nearest) < 2 ** 30)) return -(2 ** 30);
  return nearest - value === 0.5 ? nearest & ~1 : nearest | 0;
}

export function wholePixels(rect: Region): Region {
  const x = roundEdge(rect.x);
  const y = roundEdge(rect.y);
  return { x, y, width: roundEdge(rect.x + rect.width) - x, height: roundEdge(rect.y + rect.height) - y };
}

/** The whole pixels of `rect` that lie on `surface`. */
export function clipRegion(surface: Surface, rect: Region): Region {
  const { x, y, width, height } = wholePixels(rect);
  const left = Math.max(x, 0);
  const top = Math.max(y, 0);
  const across = Math.min(x + width, surface.width) - left;
  const down = Math.min(y + height, surface.height) - top;
  const empty = across <= 0 || down <= 0;
  return { x: left, y: top, width: empty ? 0 : across, height: empty ? 0 : down };
}

/** The part of a move of `rect` to `point` that lies on both surfaces. Flash truncates the point. */
export function clipTransfer(target: Surface, source: Surface, rect: Region, point: Position): Transfer {
  const from = wholePixels(rect);
  const shiftX = (point.x | 0) - from.x;
  const shiftY = (point.y | 0) - from.y;
  const sourceX = Math.max(from.x, 0, -shiftX);
  const sourceY = Math.max(from.y, 0, -shiftY);
  const across = Math.min(from.x + from.width, source.width, target.width - shiftX) - sourceX;
  const down = Math.min(from.y + from.height, source.height, target.height - shiftY) - sourceY;
  const empty = across <= 0 || down <= 0;
  return {
    x: sourceX + shiftX,
    y: sourceY + shiftY,
    width: empty ? 0 : across,
    height: empty ? 0 : down,
    sourceX,
    sourceY,
  };
}

/** Calls `visit` with the index of each pixel of a clipped region, row by row. */
export function forEachIndex(surface: Surface, region: Region, visit: (index: number) => void): void {
  for (let row = 0; row < region.height; row++) {
    const start = (region.y + row) * surface.width + region.x;
    for (let index = start; index < start + region.width; index++) visit(index);
  }
}

/** The pixels to read while `target` is written: a copy when the two are one and the move could overlap. */
export function stablePixels(target: Surface, source: Surface, transfer: Transfer): Int32Array {
  const overlaps =
    source === target &&
    (transfer.x !== transfer.sourceX || transfer.y !== transfer.sourceY) &&
    Math.abs(transfer.x - transfer.sourceX) < transfer.width &&
    Math.abs(transfer.y - transfer.sourceY) < transfer.height;
  return overlaps ? source.pixels.slice() : source.pixels;
}

/** Replaces each target pixel of a transfer by `combine` of its source pixel and itself. */
export function combinePixels(
  target: Surface,
  source: Surface,
  transfer: Transfer,
  combine: (source: number, target: number) => number,
): void {
  const input = stablePixels(target, source, transfer);
  const output = target.pixels;
  for (let row = 0; row < transfer.height; row++) {
    let from = (transfer.sourceY + row) * source.width + transfer.sourceX;
    let to = (transfer.y + row) * target.width + transfer.x;
    for (const end = to + transfer.width; to < end; to++, from++) output[to] = combine(input[from], output[to]);
  }
  target.changed();
}

/** A copy of a clipped region, as a surface of its own. */
export function cropped(source: Surface, region: Region): Surface {
  const result = new Surface(region.width, region.height, source.transparent);
  let next = 0;
  forEachIndex(source, region, (index) => (result.pixels[next++] = source.pixels[index]));
  return result;
}
