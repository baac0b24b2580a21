import { Affine, type AffineValues } from "../Affine.js";
import { oneOf, required } from "../arguments.js";
import { clamp } from "../units.js";
import { type BitmapPaint, GRADIENT_RADIUS, type GradientPaint, type SolidPaint } from "./styles.js";

const MOST_STOPS = 16;

export function solidPaint(color: number, alpha: number): SolidPaint {
  return { kind: "solid", color: color & 0xffffff, alpha: clamp(alpha, 0, 1) };
}

/** Null when the arrays don't make a gradient: Flash then fills with nothing. */
export function gradientPaint(
  type: string,
  colors: any[],
  alphas: any[],
  ratios: any[],
  matrix: AffineValues,
  spreadMethod: string,
  interpolationMethod: string,
  focalPointRatio: number,
): GradientPaint {
  const kind = oneOf(type, ["linear", "radial"], "type") as GradientPaint["kind"];
  const count = required(colors, "colors").length;
  if (count === 0 || (alphas && alphas.length !== count) || (ratios && ratios.length !== count)) return null;
  const stops = Array.from(colors.slice(0, MOST_STOPS), (color, index) => ({
    color: color & 0xffffff,
    alpha: alphas ? clamp(+alphas[index], 0, 1) : 1,
    ratio: Math.trunc(ratios ? clamp(+ratios[index], 0, 255) : (255 * index) / Math.max(count - 1, 1)),
  }));
  // Without a matrix, the gradient is 200 pixels across.
  const scale = 100 / GRADIENT_RADIUS;
  const placed = matrix ? new Affine().copy(matrix) : new Affine().set(scale, 0, 0, scale, 0, 0);
  return {
    kind,
    stops,
    matrix: placed,
    spreadMethod,
    interpolationMethod,
    focalPointRatio: clamp(focalPointRatio || 0, -1, 1),
  };
}

export function bitmapPaint(
  source: BitmapPaint["source"],
  matrix: AffineValues,
  repeat: boolean,
  smooth: boolean,
): BitmapPaint {
  return {
    kind: "bitmap",
    source: required(source, "bitmap"),
    matrix: matrix ? new Affine().copy(matrix) : new Affine(),
    repeat,
    smooth,
  };
}
