import type { Color, Fill, GradientFill, MatrixValues, Stroke } from "../../../../runtime-shim/player/art/model.js";
import { clamp, TWIPS_PER_PIXEL } from "../../../../runtime-shim/player/units.js";
import { first, flagOf, inside, numberOf, rgbOf, select, type XmlElement } from "../../../project/fla/xml.js";
import type { Conversion } from "./Conversion.js";
import { IDENTITY, matrixOf, multiplied } from "./geometry.js";

export interface Style {
  readonly fill: Fill;
  readonly stroke?: Stroke;
}

const TWIPS_TO_PIXELS: MatrixValues = [1 / TWIPS_PER_PIXEL, 0, 0, 1 / TWIPS_PER_PIXEL, 0, 0];
const HAIRLINE = 0.05;

export function colorOf(element: XmlElement | undefined, name = "color"): Color {
  const alpha = Math.round(clamp(numberOf(element, "alpha", 1), 0, 1) * 255);
  return ((alpha << 24) | rgbOf(element, name)) >>> 0;
}

export function stopsOf(gradient: XmlElement): GradientFill["stops"] {
  return select(gradient, "GradientEntry").map((entry) => [Math.round(numberOf(entry, "ratio") * 255), colorOf(entry)]);
}

/** A shape's fills or its strokes, by the numbers that its edges use. */
export function stylesOf(
  shape: XmlElement,
  list: "fills" | "strokes",
  conversion: Conversion,
  matrix = IDENTITY,
): Map<number, Style> {
  const styles = new Map<number, Style>();
  // A rectangle or an oval holds its one fill and its one stroke directly.
  for (const holder of [...inside(shape, list), ...select(shape, list.slice(0, -1))]) {
    const [style] = inside(holder);
    const fill = fillOf(list === "fills" ? style : inside(style, "fill")[0], matrix, conversion);
    if (fill)
      styles.set(
        numberOf(holder, "index"),
        list === "fills" ? { fill } : { fill, stroke: strokeOf(style, conversion) },
      );
  }
  return styles;
}

function fillOf(xml: XmlElement | undefined, outer: MatrixValues, conversion: Conversion): Fill | undefined {
  switch (xml?.name) {
    case "SolidColor":
      return { kind: "solid", color: colorOf(xml) };
    case "LinearGradient":
    case "RadialGradient":
      return {
        kind: xml.name === "LinearGradient" ? "linear" : "radial",
        stops: stopsOf(xml),
        matrix: multiplied(matrixOf(xml), outer),
        spread: oneOf(xml.attributes.spreadMethod, ["reflect", "repeat"]),
        linearRgb: xml.attributes.interpolationMethod === "linearRGB" || undefined,
        focalPoint: numberOf(xml, "focalPointRatio") || undefined,
      };
    case "BitmapFill": {
      const item = conversion.item(xml.attributes.bitmapPath);
      const id = item?.kind === "bitmap" ? conversion.idOf(item) : undefined;
      if (id === undefined) return undefined;
      const own = first(xml, "matrix") ? multiplied(TWIPS_TO_PIXELS, matrixOf(xml)) : IDENTITY;
      const smooth = flagOf(item!.xml, "allowSmoothing");
      return { kind: "bitmap", id, matrix: multiplied(own, outer), repeat: !flagOf(xml, "bitmapIsClipped"), smooth };
    }
    default:
      return undefined;
  }
}

function strokeOf(xml: XmlElement, conversion: Conversion): Stroke {
  if (xml.name !== "SolidStroke") conversion.note("Dashed, dotted and textured strokes are drawn solid");
  const { solidStyle, scaleMode = "none", caps, joints } = xml.attributes;
  return {
    thickness: solidStyle === "hairline" ? HAIRLINE : numberOf(xml, "weight", 1),
    pixelHinting: flagOf(xml, "pixelHinting") || undefined,
    scaleMode: oneOf(scaleMode, ["none", "horizontal", "vertical"]),
    caps: oneOf(caps, ["none", "square"]),
    joints: oneOf(joints, ["bevel", "miter"]),
    miterLimit: joints === "miter" ? numberOf(xml, "miterLimit", 3) : undefined,
  };
}

export function oneOf<const T extends string>(value: string | undefined, allowed: readonly T[]): T | undefined {
  return allowed.find((each) => each === value);
}
