import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import type { Figure } from "../graphics/Drawing.js";
import { GRADIENT_RADIUS, type GradientPaint, type GradientStop } from "../graphics/styles.js";
import { clamp } from "../units.js";
import type { Painter } from "./Painter.js";

const MOST_REPEATS = 128;
const LINEAR_RGB_STEPS = 12;
/** A canvas draws a cone when the focus is on the rim. */
const FURTHEST_FOCUS = 0.98;

/** A gradient in its own coordinates. A canvas only pads, so the other spreads repeat the stops across the figure. */
export function gradientStyle(painter: Painter, figure: Figure, paint: GradientPaint): CanvasGradient {
  const focus = clamp(paint.focalPointRatio, -FURTHEST_FOCUS, FURTHEST_FOCUS);
  const [first, end] =
    paint.spreadMethod === "repeat" || paint.spreadMethod === "reflect" ? repeatsOver(figure, paint, focus) : [0, 1];
  const r = GRADIENT_RADIUS;
  const gradient =
    paint.kind === "linear"
      ? painter.context.createLinearGradient((2 * first - 1) * r, 0, (2 * end - 1) * r, 0)
      : painter.context.createRadialGradient(focus * r, 0, 0, focus * r * (1 - end), 0, r * end);

  const stops = spanning(paint.interpolationMethod === "linearRGB" ? inLinearLight(paint.stops) : paint.stops);
  for (let repeat = first; repeat < end; repeat++) {
    const backwards = paint.spreadMethod === "reflect" && repeat % 2 !== 0;
    for (const { color, alpha, ratio } of backwards ? stops.toReversed() : stops) {
      const within = backwards ? 1 - ratio / 255 : ratio / 255;
      gradient.addColorStop((repeat - first + within) / (end - first), painter.ink.css(color, alpha));
    }
  }
  return gradient;
}

/** The first repeat that the figure reaches, and the one after its last. */
function repeatsOver(figure: Figure, paint: GradientPaint, focus: number): [number, number] {
  const box = new Bounds().copy(figure.path.bounds).grow(figure.line?.thickness ?? 0);
  const { xMin, yMin, xMax, yMax } = box.transform(new Affine().copy(paint.matrix).invert());
  if (paint.kind === "linear") {
    const first = clamp(Math.floor(xMin / GRADIENT_RADIUS / 2 + 0.5), -MOST_REPEATS, 0);
    return [first, clamp(Math.ceil(xMax / GRADIENT_RADIUS / 2 + 0.5), 1, MOST_REPEATS)];
  }
  const furthest = Math.hypot(Math.max(-xMin, xMax), Math.max(-yMin, yMax)) / GRADIENT_RADIUS + Math.abs(focus);
  return [0, clamp(Math.ceil(furthest / (1 - Math.abs(focus))), 1, MOST_REPEATS)];
}

/** Stops in order, from 0 to 255. */
function spanning(stops: readonly GradientStop[]): GradientStop[] {
  let reached = 0;
  const ordered = stops.map((stop) => ({ ...stop, ratio: (reached = Math.max(reached, stop.ratio)) }));
  return [{ ...stops[0], ratio: 0 }, ...ordered, { ...stops.at(-1), ratio: 255 }];
}

/** Adds stops between the given ones, where mixing in linear light would put them. */
function inLinearLight(stops: readonly GradientStop[]): GradientStop[] {
  const toLinear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const toGamma = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);
  return stops.flatMap((from, index) => {
    const to = stops[index + 1];
    if (!to) return [from];
    return Array.from({ length: LINEAR_RGB_STEPS }, (_, step) => {
      const mix = (a: number, b: number): number => a + ((b - a) * step) / LINEAR_RGB_STEPS;
      const light = (color: number, shift: number): number => toLinear(((color >> shift) & 255) / 255);
      const channel = (shift: number): number =>
        Math.round(toGamma(mix(light(from.color, shift), light(to.color, shift))) * 255) << shift;
      return {
        color: channel(16) | channel(8) | channel(0),
        alpha: mix(from.alpha, to.alpha),
        ratio: mix(from.ratio, to.ratio),
      };
    });
  });
}
