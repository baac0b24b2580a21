import { channelShift, mixPixels, pixelOf, unmultiply } from "../pixel.js";
import type { Position, Region } from "../region.js";
import type { Surface } from "../Surface.js";

export interface Displacement {
  mapPoint: Position;
  componentX: number;
  componentY: number;
  scaleX: number;
  scaleY: number;
  /** A DisplacementMapFilterMode: what a pixel gets when it is fetched from beyond the input. */
  mode: string;
  color: number;
  alpha: number;
}

/** `input` is the part of the image that holds the source, and `origin` where the map's point is counted from. */
export function displace(
  image: Surface,
  input: Region,
  origin: Position,
  map: Surface,
  displacement: Displacement,
  scaleX: number,
  scaleY: number,
): void {
  if (input.width === 0) return;
  const { pixels, width, height } = image;
  const { mode, mapPoint } = displacement;
  const source = pixels.slice();
  const shiftX = channelShift(displacement.componentX);
  const shiftY = channelShift(displacement.componentY);
  const reachX = displacement.scaleX * scaleX;
  const reachY = displacement.scaleY * scaleY;
  const outside = pixelOf(displacement.color | (Math.round(displacement.alpha * 255) << 24));
  const within =
    mode === "wrap"
      ? (value: number, size: number): number => ((value % size) + size) % size
      : (value: number, size: number): number => Math.max(0, Math.min(size - 1, value));
  const at = (x: number, y: number): number =>
    source[(input.y + within(y, input.height)) * width + input.x + within(x, input.width)];
  for (let y = 0; y < height; y++) {
    const mapY = Math.floor((y - origin.y) / scaleY - mapPoint.y);
    for (let x = 0; x < width; x++) {
      const mapX = Math.floor((x - origin.x) / scaleX - mapPoint.x);
      if (!map.contains(mapX, mapY)) continue;
      const control = unmultiply(map.pixels[mapY * map.width + mapX]);
      // In 256ths of a pixel.
      const fromX = ((x - input.x) * 256 + (shiftX < 0 ? 0 : (((control >>> shiftX) & 0xff) - 128) * reachX)) | 0;
      const fromY = ((y - input.y) * 256 + (shiftY < 0 ? 0 : (((control >>> shiftY) & 0xff) - 128) * reachY)) | 0;
      const column = fromX >> 8;
      const row = fromY >> 8;
      if (column < 0 || row < 0 || column >= input.width || row >= input.height) {
        if (mode === "color") pixels[y * width + x] = outside;
        if (mode === "color" || mode === "ignore") continue;
      }
      const upper = mixPixels(at(column, row), at(column + 1, row), fromX & 0xff);
      const lower = mixPixels(at(column, row + 1), at(column + 1, row + 1), fromX & 0xff);
      pixels[y * width + x] = mixPixels(upper, lower, fromY & 0xff);
    }
  }
}
