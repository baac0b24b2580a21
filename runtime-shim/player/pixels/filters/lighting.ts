import { clampByte, coverageOf, over, scalePixel } from "../pixel.js";
import type { Surface } from "../Surface.js";
import { type Blur, blurPadding, blurPlane } from "./blur.js";
import type { Padding } from "./Padding.js";
import type { Ramp } from "./ramps.js";

/** What glows, shadows and bevels share: each colours a blurred, shifted copy of the image's alpha. */
export interface Lighting extends Blur {
  distance?: number;
  /** In degrees. */
  angle?: number;
  strength: number;
  knockout: boolean;
}

export interface Finish {
  /** A level comes from the copy, from its inverse, or from the difference of two copies shifted opposite ways. */
  level: "cover" | "gap" | "slope";
  ramp: Ramp;
  /** A BitmapFilterType. */
  placement: string;
  hideObject?: boolean;
}

function shiftOf({ distance = 0, angle = 0 }: Lighting, scaleX: number, scaleY: number): [x: number, y: number] {
  const radians = (angle * Math.PI) / 180;
  const fixed = (value: number): number => Math.round(value * 256) / 256;
  return [fixed(Math.cos(radians) * distance * scaleX), fixed(Math.sin(radians) * distance * scaleY)];
}

export function lightingPadding(lighting: Lighting, bothWays: boolean, scaleX: number, scaleY: number): Padding {
  const { left, top } = blurPadding(lighting, scaleX, scaleY);
  const [x, y] = shiftOf(lighting, scaleX, scaleY);
  const extra = (shift: number): number => Math.ceil(bothWays ? Math.abs(shift) : Math.max(shift, 0));
  return { left: left + extra(-x), top: top + extra(-y), right: left + extra(x), bottom: top + extra(y) };
}

/** Moves a grid of bytes by a distance that need not be whole. */
function shifted(plane: Uint8Array, width: number, height: number, x: number, y: number): Uint8Array {
  if (x === 0 && y === 0) return plane;
  const result = new Uint8Array(plane.length);
  const wholeX = Math.floor(x);
  const wholeY = Math.floor(y);
  const partX = x - wholeX;
  const partY = y - wholeY;
  const at = (column: number, row: number): number =>
    column < 0 || row < 0 || column >= width || row >= height ? 0 : plane[row * width + column];
  for (let row = 0; row < height; row++) {
    const fromRow = row - wholeY;
    let before = at(-wholeX - 1, fromRow) * (1 - partY) + at(-wholeX - 1, fromRow - 1) * partY;
    for (let column = 0; column < width; column++) {
      const here = at(column - wholeX, fromRow) * (1 - partY) + at(column - wholeX, fromRow - 1) * partY;
      result[row * width + column] = here * (1 - partX) + before * partX + 0.5;
      before = here;
    }
  }
  return result;
}

function composer(placement: string, knockout: boolean): (effect: number, pixel: number) => number {
  if (placement === "outer")
    return knockout
      ? (effect, pixel) => scalePixel(effect, 256 - coverageOf(pixel))
      : (effect, pixel) => over(pixel, effect);
  if (placement !== "inner") return knockout ? (effect) => effect : over;
  if (knockout) return (effect, pixel) => scalePixel(effect, coverageOf(pixel));
  return (effect, pixel) => {
    const inside = scalePixel(effect, coverageOf(pixel));
    const alpha = pixel >>> 24;
    return ((inside + scalePixel(pixel, alpha && ((alpha - (inside >>> 24)) << 8) / alpha)) & 0xffffff) | (alpha << 24);
  };
}

export function applyLighting(
  image: Surface,
  lighting: Lighting,
  finish: Finish,
  scaleX: number,
  scaleY: number,
): void {
  const { pixels, width, height } = image;
  const { level, ramp } = finish;
  const { strength } = lighting;
  const alphas = new Uint8Array(pixels.length);
  for (let index = 0; index < pixels.length; index++) alphas[index] = pixels[index] >>> 24;
  blurPlane(alphas, width, height, 1, lighting, scaleX, scaleY);
  const [x, y] = shiftOf(lighting, scaleX, scaleY);
  const away = shifted(alphas, width, height, x, y);
  const towards = level === "slope" ? shifted(alphas, width, height, -x, -y) : null;
  const inverse = level === "gap" ? 0xff : 0;
  const compose = composer(finish.placement, lighting.knockout || finish.hideObject);
  for (let index = 0; index < pixels.length; index++) {
    const value = towards ? 128 + ((towards[index] - away[index]) * strength) / 2 : (away[index] ^ inverse) * strength;
    pixels[index] = compose(ramp[clampByte(value)], pixels[index]);
  }
}
