import { bitmapDataOf } from "../../flash/display/BitmapData.js";
import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { Drawing, Figure } from "../graphics/Drawing.js";
import { Path } from "../graphics/Path.js";
import type { LineStyle, Paint, SolidPaint } from "../graphics/styles.js";
import type { OutlineStep } from "../text/fonts/OutlineFont.js";
import type { ArtLibrary } from "./ArtLibrary.js";
import type { Box, Color, Fill, MorphCharacter, ShapeCharacter, Stroke } from "./model.js";
import { stepsOf } from "./pathText.js";

const LAST_RATIO = 65535;

export function boundsOfBox(box: Box): Bounds {
  return new Bounds().set(...box);
}

/** Vector art that all instances of a symbol share. Its bounds are those that its file states. */
export class SharedDrawing extends Drawing {
  private readonly outer: Bounds;
  private readonly inner: Bounds;

  constructor(bounds: Box, edgeBounds: Box = bounds) {
    super();
    this.outer = boundsOfBox(bounds);
    this.inner = boundsOfBox(edgeBounds);
  }

  override addBounds(out: Bounds, withStrokes: boolean): void {
    out.add(withStrokes ? this.outer : this.inner);
  }

  /** It never changes, so an object that swaps it for another has only its own revision to go by. */
  override currentVersion(): number {
    return 0;
  }

  override editable(): Drawing {
    const copy = new Drawing();
    for (const { paint, line, path, nonZero } of this.figures)
      copy.add(new Figure(paint, line, path)).nonZero = nonZero;
    return copy;
  }
}

export function traceSteps(path: Path, steps: readonly OutlineStep[], matrix: Affine): Path {
  for (const step of steps) {
    const x = matrix.mapX(step[1], step[2]);
    const y = matrix.mapY(step[1], step[2]);
    if (step[0] === "Q") path.curveTo(x, y, matrix.mapX(step[3], step[4]), matrix.mapY(step[3], step[4]));
    else if (step[0] === "M") path.moveTo(x, y);
    else path.lineTo(x, y);
  }
  return path;
}

export function solidOf(color: Color): SolidPaint {
  return { kind: "solid", color: color & 0xffffff, alpha: (color >>> 24) / 255 };
}

export function drawShape(shape: ShapeCharacter, library: ArtLibrary): Drawing {
  return draw(shape, library, (at) => stepsOf(shape.figures[at].path));
}

const morphSteps = new WeakMap<ShapeCharacter, OutlineStep[][]>();

export function drawMorph({ start, end }: MorphCharacter, ratio: number, library: ArtLibrary): Drawing {
  const [from, to] = [start, end].map((shape) => {
    if (!morphSteps.has(shape))
      morphSteps.set(
        shape,
        shape.figures.map(({ path }) => stepsOf(path)),
      );
    return morphSteps.get(shape);
  });
  const share = ratio / LAST_RATIO;
  const shape = between(start, end, share);
  // Code sees the first shape's bounds throughout.
  const { bounds, edgeBounds } = start;
  const drawing = draw({ ...shape, bounds, edgeBounds }, library, (at) => between(from[at], to[at], share));
  drawing.paintedBounds = boundsOfBox(shape.bounds);
  return drawing;
}

/** Interpolates every number in two values of the same form. */
function between<Value>(from: Value, to: any, share: number, isColor = false): Value {
  if (to === undefined || from === to) return from;
  if (typeof from === "number") return (isColor ? colorBetween(from, to, share) : from + (to - from) * share) as Value;
  if (Array.isArray(from))
    return from.map((item, at) =>
      between(item, to[at], share, isColor && (at === 1 || typeof item !== "number")),
    ) as Value;
  if (typeof from !== "object") return from;
  const entries = Object.entries(from).map(([key, item]) => [
    key,
    between(item, to[key], share, key === "color" || key === "stops"),
  ]);
  return Object.fromEntries(entries);
}

function colorBetween(from: Color, to: Color, share: number): Color {
  const channel = (shift: number): number => between((from >>> shift) & 0xff, (to >>> shift) & 0xff, share) << shift;
  return (channel(24) | channel(16) | channel(8) | channel(0)) >>> 0;
}

function draw(shape: ShapeCharacter, library: ArtLibrary, stepsAt: (index: number) => OutlineStep[]): Drawing {
  const drawing = new SharedDrawing(shape.bounds, shape.edgeBounds);
  for (const [index, { fill, stroke, nonZero }] of shape.figures.entries()) {
    const paint = paintOf(fill, library);
    if (!paint) continue;
    const path = traceSteps(new Path(), stepsAt(index), new Affine());
    drawing.add(new Figure(paint, stroke ? lineOf(stroke) : null, path)).nonZero = nonZero === true;
  }
  return drawing;
}

/** Null for a bitmap that the file lacks. */
function paintOf(fill: Fill, library: ArtLibrary): Paint {
  if (fill.kind === "solid") return solidOf(fill.color);
  const matrix = new Affine().set(...fill.matrix);
  if (fill.kind === "bitmap") {
    const { id, repeat = false, smooth = false } = fill;
    return library.image(id) && { kind: "bitmap", source: bitmapDataOf(library.image(id)), matrix, repeat, smooth };
  }
  if (fill.stops.length === 0) return null;
  return {
    kind: fill.kind,
    stops: fill.stops.map(([ratio, color]) => ({ ...solidOf(color), ratio })),
    matrix,
    spreadMethod: fill.spread ?? "pad",
    interpolationMethod: fill.linearRgb ? "linearRGB" : "rgb",
    focalPointRatio: fill.focalPoint ?? 0,
  };
}

function lineOf(stroke: Stroke): LineStyle {
  const {
    thickness,
    pixelHinting = false,
    scaleMode = "normal",
    caps = "round",
    joints = "round",
    miterLimit = 3,
  } = stroke;
  return { thickness, pixelHinting, scaleMode, caps, joints, miterLimit };
}
