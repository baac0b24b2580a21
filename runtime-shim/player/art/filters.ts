import { BevelFilter } from "../../flash/filters/BevelFilter.js";
import type { BitmapFilter } from "../../flash/filters/BitmapFilter.js";
import { BlurFilter } from "../../flash/filters/BlurFilter.js";
import { ColorMatrixFilter } from "../../flash/filters/ColorMatrixFilter.js";
import { ConvolutionFilter } from "../../flash/filters/ConvolutionFilter.js";
import { DropShadowFilter } from "../../flash/filters/DropShadowFilter.js";
import { GlowFilter } from "../../flash/filters/GlowFilter.js";
import { GradientBevelFilter } from "../../flash/filters/GradientBevelFilter.js";
import { GradientGlowFilter } from "../../flash/filters/GradientGlowFilter.js";
import type { ArtFilter } from "./model.js";

const CLASSES: Record<ArtFilter["type"], new (...args: any[]) => BitmapFilter> = {
  BevelFilter,
  BlurFilter,
  ColorMatrixFilter,
  ConvolutionFilter,
  DropShadowFilter,
  GlowFilter,
  GradientBevelFilter,
  GradientGlowFilter,
};

const made = new WeakMap<ArtFilter[], BitmapFilter[]>();

/** As a display object keeps them: null for none. Instances share the list, since code only ever gets copies. */
export function filtersOf(filters: ArtFilter[]): BitmapFilter[] {
  if (filters.length === 0) return null;
  if (!made.has(filters))
    made.set(
      filters,
      filters.map(({ type, args }) => new CLASSES[type](...args)),
    );
  return made.get(filters);
}
