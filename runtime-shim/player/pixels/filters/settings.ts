import { toNumber } from "../../../as3/conversions.js";
import type { BitmapFilter } from "../../../flash/filters/BitmapFilter.js";
import { required } from "../../arguments.js";
import { clamp } from "../../units.js";

/** Gives the value that Flash keeps when a filter's property is set to another. */
type Normalise = (value: any) => unknown;

export const between =
  (least: number, most: number) =>
  (value: any): number =>
    clamp(toNumber(value) || 0, least, most);
export const wholeBetween =
  (least: number, most: number) =>
  (value: any): number =>
    clamp(toNumber(value) | 0, least, most);
export const toRgb = (value: any): number => toNumber(value) & 0xffffff;
export const toAlpha = (value: any): number => Math.floor(between(0, 1)(value) * 255 + 1e-9) / 255;
export const toFloat = (value: any): number => Math.fround(toNumber(value) || 0);

export function toFilterType(value: any): string {
  required(value, "type");
  return value === "inner" || value === "outer" ? value : "full";
}

export function listOf(name: string, normalise: (value: any) => number, most: number): Normalise {
  return (list) => {
    required(list, name);
    return Array.from({ length: Math.min(list.length, most) }, (_, index) => normalise(list[index]));
  };
}

export const BLUR_SETTINGS = { blurX: between(0, 255), blurY: between(0, 255), quality: wholeBetween(0, 15) };

export const GLOW_SETTINGS = {
  ...BLUR_SETTINGS,
  strength: (value: any): number => Math.floor(between(0, 255)(value) * 256) / 256,
  knockout: Boolean,
};

export const LIGHT_SETTINGS = {
  ...GLOW_SETTINGS,
  distance: (value: any): number => toNumber(value) || 0,
  angle: (value: any): number => toNumber(value) % 360 || 0,
};

const MOST_STOPS = 16;

export const GRADIENT_SETTINGS = {
  ...LIGHT_SETTINGS,
  colors: listOf("colors", toRgb, MOST_STOPS),
  alphas: listOf("alphas", toAlpha, MOST_STOPS),
  ratios: listOf("ratios", wholeBetween(0, 255), MOST_STOPS),
  type: toFilterType,
};

/** A gradient has as many stops as it has colours: alphas are made up with opaque ones, and ratios with the last. */
export function fitStops(name: string, value: any, settings: Record<string, any>): unknown {
  if (name !== "alphas" && name !== "ratios") return value;
  return settings.colors.map((_: number, index: number) => value[index] ?? (name === "alphas" ? 1 : 255));
}

/**
 * Gives a filter class an accessor for each setting. A list is copied on the way out, so that the stored settings are
 * never changed in place and clones can share them. `present` adjusts a setting, as it is read, to the others.
 */
export function defineSettings(
  type: { prototype: BitmapFilter },
  settings: Record<string, Normalise>,
  present: (name: string, value: any, settings: Record<string, any>) => unknown = (_, value) => value,
): void {
  for (const [name, normalise] of Object.entries(settings)) {
    Object.defineProperty(type.prototype, name, {
      get(this: BitmapFilter): unknown {
        const value = this.$settings[name];
        return present(name, Array.isArray(value) ? value.slice() : value, this.$settings);
      },
      set(this: BitmapFilter, value: unknown): void {
        this.$settings[name] = normalise(value);
      },
      configurable: true,
    });
  }
}
