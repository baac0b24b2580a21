import type { BitmapFilter } from "../../flash/filters/BitmapFilter.js";
import { evenPadding, type Padding } from "./filters/Padding.js";
import { surfaceFromRgba, writeRgba } from "./surfaceCanvas.js";

/** How far a list of filters spreads in all. The scales are canvas pixels per stage pixel. */
export function paddingOf(filters: readonly BitmapFilter[], scaleX: number, scaleY: number): Padding {
  const total = evenPadding(0, 0);
  for (const filter of filters) {
    const { left, top, right, bottom } = filter.$padding(scaleX, scaleY);
    total.left += left;
    total.top += top;
    total.right += right;
    total.bottom += bottom;
  }
  return total;
}

/** Filters the top left `width` by `height` of a canvas in place. That area includes the filters' padding. */
export function filterCanvas(
  context: CanvasRenderingContext2D,
  width: number,
  height: number,
  filters: readonly BitmapFilter[],
  scaleX: number,
  scaleY: number,
): void {
  const rgba = context.getImageData(0, 0, width, height);
  const image = surfaceFromRgba(rgba.data, width, height);
  filters.forEach((filter, index) => {
    const { left, top, right, bottom } = paddingOf(filters.slice(index), scaleX, scaleY);
    const input = {
      x: left,
      y: top,
      width: Math.max(0, width - left - right),
      height: Math.max(0, height - top - bottom),
    };
    filter.$filter({ image, input, origin: input, scaleX, scaleY });
  });
  writeRgba(image, rgba.data);
  context.putImageData(rgba, 0, 0);
}
