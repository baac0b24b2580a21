import type { Affine } from "../Affine.js";
import type { Surface } from "../pixels/Surface.js";

export interface SolidPaint {
  readonly kind: "solid";
  readonly color: number;
  readonly alpha: number;
}

/** Before its matrix, a gradient spans a square that reaches this far from the origin. */
export const GRADIENT_RADIUS = 819.2;

export interface GradientStop {
  readonly color: number;
  readonly alpha: number;
  /** From 0 to 255. */
  readonly ratio: number;
}

export interface GradientPaint {
  readonly kind: "linear" | "radial";
  readonly stops: readonly GradientStop[];
  readonly matrix: Affine;
  readonly spreadMethod: string;
  readonly interpolationMethod: string;
  readonly focalPointRatio: number;
}

export interface BitmapPaint {
  readonly kind: "bitmap";
  /** A BitmapData has this shape. Its surface is null once it is disposed. */
  readonly source: { readonly $surface: Surface };
  /** From the bitmap's pixels to the shape's. */
  readonly matrix: Affine;
  readonly repeat: boolean;
  readonly smooth: boolean;
}

export type Paint = SolidPaint | GradientPaint | BitmapPaint;

/** The values are those of `Graphics.lineStyle`. */
export interface LineStyle {
  readonly thickness: number;
  readonly pixelHinting: boolean;
  readonly scaleMode: string;
  readonly caps: string;
  readonly joints: string;
  readonly miterLimit: number;
}
