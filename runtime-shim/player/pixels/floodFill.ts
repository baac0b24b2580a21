import type { Surface } from "./Surface.js";

/** Repaints the pixels of one colour that touch (x, y) by their sides, a run at a time. */
export function floodFill(surface: Surface, x: number, y: number, paint: number): void {
  if (!surface.contains(x, y)) return;
  const { pixels, width } = surface;
  const old = pixels[y * width + x];
  if (old === paint) return;
  const seeds = [y * width + x];
  const seedRuns = (start: number, end: number): void => {
    if (start < 0 || end > pixels.length) return;
    for (let index = start; index < end; index++) {
      if (pixels[index] === old && (index === start || pixels[index - 1] !== old)) seeds.push(index);
    }
  };
  while (seeds.length > 0) {
    let start = seeds.pop();
    if (pixels[start] !== old) continue;
    const rowStart = start - (start % width);
    let end = start + 1;
    while (start > rowStart && pixels[start - 1] === old) start--;
    while (end < rowStart + width && pixels[end] === old) end++;
    pixels.fill(paint, start, end);
    seedRuns(start - width, end - width);
    seedRuns(start + width, end + width);
  }
  surface.changed();
}
