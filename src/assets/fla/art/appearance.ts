import type { Appearance, ArtFilter, TintValues } from "../../../../runtime-shim/player/art/model.js";
import { first, flagOf, inside, numberOf, rgbOf, type XmlElement } from "../../../project/fla/xml.js";
import { adjustedColor } from "./adjustedColor.js";
import { IDENTITY, matrixOf, multiplied } from "./geometry.js";
import { oneOf, stopsOf } from "./styles.js";

export const NO_TINT: TintValues = [1, 1, 1, 1, 0, 0, 0, 0];

const CHANNELS = ["red", "green", "blue", "alpha"];
const BLEND_MODES =
  "normal layer multiply screen lighten darken difference add subtract invert alpha erase overlay hardlight".split(" ");

/** An appearance in which nothing is left to what came before. */
export type Look = Required<Omit<Appearance, "ratio">> & Pick<Appearance, "ratio">;

export const PLAIN: Look = {
  matrix: IDENTITY,
  tint: NO_TINT,
  filters: [],
  blendMode: "normal",
  cacheAsBitmap: false,
  visible: true,
  opaqueBackground: null,
};

export function lookOf(element: XmlElement): Look {
  return {
    matrix: matrixOf(element),
    tint: tintOf(first(element, "color/Color")),
    filters: inside(element, "filters").flatMap((filter) =>
      flagOf(filter, "isEnabled", true) ? (filterOf(filter) ?? []) : [],
    ),
    blendMode: oneOf(element.attributes.blendMode, BLEND_MODES) ?? "normal",
    cacheAsBitmap: flagOf(element, "cacheAsBitmap"),
    visible: flagOf(element, "isVisible", true),
    opaqueBackground: flagOf(element, "bits32", true) ? null : rgbOf(element, "matteColor", 0xffffff),
  };
}

/** How something looks from outside the graphic symbol that holds it. */
export function seenThrough(inner: Look, outer: Look): Look {
  const tint = inner.tint.map((value, at) => value * outer.tint[at % 4] + (at < 4 ? 0 : outer.tint[at])) as TintValues;
  return { ...inner, matrix: multiplied(inner.matrix, outer.matrix), tint };
}

export function tintTowards(rgb: number, amount: number): TintValues {
  const offset = (shift: number): number => ((rgb >> shift) & 255) * amount;
  return [1 - amount, 1 - amount, 1 - amount, 1, offset(16), offset(8), offset(0), 0];
}

export function brightnessTint(brightness: number): TintValues {
  return tintTowards(brightness > 0 ? 0xffffff : 0, Math.abs(brightness));
}

function tintOf(color: XmlElement | undefined): TintValues {
  if (!color) return NO_TINT;
  if ("brightness" in color.attributes) return brightnessTint(numberOf(color, "brightness"));
  if ("tintMultiplier" in color.attributes)
    return tintTowards(rgbOf(color, "tintColor"), numberOf(color, "tintMultiplier"));
  const multipliers = CHANNELS.map((channel) => numberOf(color, `${channel}Multiplier`, 1));
  return [...multipliers, ...CHANNELS.map((channel) => numberOf(color, `${channel}Offset`))] as TintValues;
}

function filterOf(xml: XmlElement): ArtFilter | undefined {
  const number = (name: string, fallback = 0): number => numberOf(xml, name, fallback);
  const offset = [number("distance", 5), number("angle", 45)];
  const blur = [number("blurX", 5), number("blurY", 5)];
  const spread = [...blur, number("strength", 1), number("quality", 1)];
  const [inner, knockout] = [flagOf(xml, "inner"), flagOf(xml, "knockout")];
  const side = oneOf(xml.attributes.type, ["outer", "full"]) ?? "inner";
  const paint = (color: string, alpha: string, rgb = 0): number[] => [rgbOf(xml, color, rgb), number(alpha, 1)];
  switch (xml.name) {
    case "BlurFilter":
      return { type: xml.name, args: [...blur, number("quality", 1)] };
    case "GlowFilter":
      return { type: xml.name, args: [...paint("color", "alpha", 0xff0000), ...spread, inner, knockout] };
    case "DropShadowFilter":
      return {
        type: xml.name,
        args: [...offset, ...paint("color", "alpha"), ...spread, inner, knockout, flagOf(xml, "hideObject")],
      };
    case "BevelFilter": {
      const paints = [...paint("highlightColor", "highlightAlpha", 0xffffff), ...paint("shadowColor", "shadowAlpha")];
      return { type: xml.name, args: [...offset, ...paints, ...spread, side, knockout] };
    }
    case "GradientGlowFilter":
    case "GradientBevelFilter": {
      const stops = stopsOf(xml);
      const ramp = [
        stops.map(([, color]) => color & 0xffffff),
        stops.map(([, color]) => (color >>> 24) / 255),
        stops.map(([ratio]) => ratio),
      ];
      return { type: xml.name, args: [...offset, ...ramp, ...spread, side, knockout] };
    }
    case "AdjustColorFilter":
      return {
        type: "ColorMatrixFilter",
        args: [adjustedColor(number("brightness"), number("contrast"), number("saturation"), number("hue"))],
      };
    default:
      return undefined;
  }
}
