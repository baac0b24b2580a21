import type { ColorTransform } from "../../flash/geom/ColorTransform.js";
import { clampByte, OPAQUE, premultiply, unmultiply } from "./pixel.js";
import type { Region } from "./region.js";
import type { Surface } from "./Surface.js";

const toShort = (value: number): number => (value << 16) >> 16;

/** Whether a transform changes nothing. Flash also skips one that does no more than multiply alpha upwards. */
export function isNeutral(color: ColorTransform): boolean {
  return (
    color.redMultiplier === 1 &&
    color.greenMultiplier === 1 &&
    color.blueMultiplier === 1 &&
    color.alphaMultiplier >= 1 &&
    !(color.redOffset | color.greenOffset | color.blueOffset | color.alphaOffset)
  );
}

/** Transforms straight colours with Flash's 8.8 multipliers. A clear pixel stays clear. */
export function transformColors(surface: Surface, region: Region, color: ColorTransform): void {
  const redFactor = toShort(color.redMultiplier * 256);
  const greenFactor = toShort(color.greenMultiplier * 256);
  const blueFactor = toShort(color.blueMultiplier * 256);
  const alphaFactor = toShort(color.alphaMultiplier * 256);
  const redOffset = toShort(color.redOffset);
  const greenOffset = toShort(color.greenOffset);
  const blueOffset = toShort(color.blueOffset);
  const alphaOffset = toShort(color.alphaOffset);
  const forcedAlpha = surface.transparent ? 0 : OPAQUE;
  const { pixels } = surface;
  for (let row = 0; row < region.height; row++) {
    const start = (region.y + row) * surface.width + region.x;
    for (let index = start; index < start + region.width; index++) {
      if (pixels[index] === 0) continue;
      const straight = unmultiply(pixels[index]);
      pixels[index] = premultiply(
        clampByte((((straight & 0xff) * redFactor) >> 8) + redOffset) |
          (clampByte(((((straight >> 8) & 0xff) * greenFactor) >> 8) + greenOffset) << 8) |
          (clampByte(((((straight >> 16) & 0xff) * blueFactor) >> 8) + blueOffset) << 16) |
          (clampByte((((straight >>> 24) * alphaFactor) >> 8) + alphaOffset) << 24) |
          forcedAlpha,
      );
    }
  }
  surface.changed();
}
