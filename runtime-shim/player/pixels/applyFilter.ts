import type { BitmapFilter } from "../../flash/filters/BitmapFilter.js";
import { copyRegion, flatten } from "./copyPixels.js";
import { clipTransfer, type Position, type Region, wholePixels } from "./region.js";
import { Surface } from "./Surface.js";

/** The region that a filter changes, given the one that it is applied to. */
export function filteredRegion(rect: Region, filter: BitmapFilter): Region {
  const { left, top, right, bottom } = filter.$padding(1, 1);
  return { x: rect.x - left, y: rect.y - top, width: rect.width + left + right, height: rect.height + top + bottom };
}

/** The result spreads beyond the rectangle, and the source's pixels around the rectangle feed it. */
export function applyFilter(
  target: Surface,
  source: Surface,
  sourceRect: Region,
  point: Position,
  filter: BitmapFilter,
): void {
  const rect = wholePixels(sourceRect);
  const spread = filteredRegion(rect, filter);
  const shiftX = (point.x | 0) - rect.x;
  const shiftY = (point.y | 0) - rect.y;
  const output = overlap(overlap(spread, filteredRegion(source.bounds, filter)), {
    ...target.bounds,
    x: -shiftX,
    y: -shiftY,
  });
  if (output.width <= 0 || output.height <= 0) return;

  const needed = filter.$inputFor(output, source.bounds);
  const image = new Surface(needed.width, needed.height);
  const input = clipTransfer(image, source, needed, { x: 0, y: 0 });
  copyRegion(image, source, input);
  if (!source.transparent) repeatEdges(image, input);
  filter.$filter({ image, input, origin: { x: rect.x - needed.x, y: rect.y - needed.y }, scaleX: 1, scaleY: 1 });

  const result = { ...output, x: output.x - needed.x, y: output.y - needed.y };
  const transfer = clipTransfer(target, image, result, { x: output.x + shiftX, y: output.y + shiftY });
  copyRegion(target, image, transfer);
  if (!target.transparent) flatten(target.pixels);
}

/** Around an opaque source lies more of its edge, so that a blur doesn't darken it. */
function repeatEdges({ pixels, width, height }: Surface, filled: Region): void {
  if (filled.width === 0) return;
  const right = filled.x + filled.width;
  const lastRow = filled.y + filled.height - 1;
  for (let start = filled.y * width; start <= lastRow * width; start += width) {
    pixels.fill(pixels[start + filled.x], start, start + filled.x);
    pixels.fill(pixels[start + right - 1], start + right, start + width);
  }
  for (let row = 0; row < height; row++) {
    const nearest = Math.max(filled.y, Math.min(lastRow, row));
    if (nearest !== row) pixels.copyWithin(row * width, nearest * width, (nearest + 1) * width);
  }
}

function overlap(first: Region, second: Region): Region {
  const x = Math.max(first.x, second.x);
  const y = Math.max(first.y, second.y);
  return {
    x,
    y,
    width: Math.min(first.x + first.width, second.x + second.width) - x,
    height: Math.min(first.y + first.height, second.y + second.height) - y,
  };
}
