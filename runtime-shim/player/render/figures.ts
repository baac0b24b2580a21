import type { Canvas } from "../../host/Host.js";
import { Affine, IDENTITY } from "../Affine.js";
import type { Drawing, Figure } from "../graphics/Drawing.js";
import { Tint } from "../Tint.js";
import { bitmapStyle, fillWithBitmap } from "./bitmapFills.js";
import { gradientStyle } from "./gradients.js";
import type { Painter } from "./Painter.js";
import { strokeFigure } from "./strokes.js";

export type CanvasStyle = string | CanvasGradient | CanvasPattern;

/** What was made for the canvas from a figure. */
export class FigureCache {
  /** In the coordinates that the figure is drawn in: a gradient's own, or else the shape's. */
  path: Path2D = null;
  /** How many verbs the figure had when it was last drawn. */
  length = -1;
  style: CanvasStyle = null;
  readonly tint = new Tint();
  /** The image of a pattern. */
  image: Canvas = null;
  imageVersion = -1;
}

const toCanvas = /* @__PURE__ */ new Affine();
const toGradient = /* @__PURE__ */ new Affine();
const wanted = /* @__PURE__ */ new Tint();

export function paintDrawing(painter: Painter, drawing: Drawing, matrix: Affine): void {
  const { figures } = drawing;
  const paint = painter.paintFigure;
  for (let i = 0; i < figures.length; i++) paint(painter, figures[i], matrix);
}

export function paintFigure(painter: Painter, figure: Figure, matrix: Affine): void {
  const { target } = painter;
  const { context } = target;
  const { paint } = figure;
  target.setAlpha(painter.ink.opacity);
  if (figure.line) {
    if (!painter.silhouette) strokeFigure(painter, figure, matrix);
  } else if (paint.kind === "solid" || painter.silhouette) {
    target.transform(matrix);
    context.fillStyle = painter.silhouette ? "#000" : styleOf(painter, figure);
    fillPath(
      context,
      painter.silhouette ? tracedPath(painter, figure, IDENTITY) : pathOf(painter, figure, IDENTITY),
      figure,
    );
  } else if (paint.kind === "bitmap") {
    fillWithBitmap(painter, figure, paint, matrix);
  } else if (paint.matrix.determinant !== 0) {
    // A canvas gradient has no matrix of its own, so the path goes to the gradient's coordinates instead.
    target.transform(toCanvas.compose(matrix, paint.matrix));
    context.fillStyle = styleOf(painter, figure);
    fillPath(context, pathOf(painter, figure, toGradient.copy(paint.matrix).invert()), figure);
  }
}

/** Saves the target's state, and clips to a drawing's one fill. */
export function clipToFigure(painter: Painter, drawing: Drawing, matrix: Affine): void {
  const [figure] = drawing.figures;
  const { target } = painter;
  target.context.save();
  target.untransform();
  tracedPath(painter, figure, matrix);
  target.context.clip(figure.nonZero ? "nonzero" : "evenodd");
}

/** Fills `path`, or the context's own when it is null. */
export function fillPath(context: CanvasRenderingContext2D, path: Path2D, figure: Figure): void {
  const rule = figure.nonZero ? "nonzero" : "evenodd";
  if (path) context.fill(path, rule);
  else context.fill(rule);
}

/**
 * The figure's path through `matrix`, which must be the same at each call. A figure that is drawn only once isn't worth
 * a Path2D: the first time, it goes into the context, and the result is null.
 */
export function pathOf(painter: Painter, figure: Figure, matrix: Affine): Path2D {
  const cache = cacheOf(figure);
  if (cache.length !== figure.path.verbs.length) {
    cache.length = figure.path.verbs.length;
    cache.path = null;
    return tracedPath(painter, figure, matrix);
  }
  if (!cache.path) figure.path.trace((cache.path = painter.host.createPath()), matrix);
  return cache.path;
}

export function tracedPath(painter: Painter, figure: Figure, matrix: Affine): null {
  painter.context.beginPath();
  figure.path.trace(painter.context, matrix);
  return null;
}

export function cacheOf(figure: Figure): FigureCache {
  return (figure.cache ??= new FigureCache());
}

/** The figure's paint in the ink in force. A gradient is in its own coordinates, and a pattern in the shape's. */
export function styleOf(painter: Painter, figure: Figure): CanvasStyle {
  const { paint } = figure;
  const { ink } = painter;
  const cache = cacheOf(figure);
  if (paint.kind === "bitmap") return bitmapStyle(painter, cache, paint);
  wanted.copy(ink).alphaMultiplier /= ink.opacity;
  // How often a gradient repeats depends on how far the path reaches.
  const grew = paint.kind !== "solid" && cache.length !== figure.path.verbs.length;
  if (cache.style === null || grew || !cache.tint.equals(wanted)) {
    cache.tint.copy(wanted);
    cache.style = paint.kind === "solid" ? ink.css(paint.color, paint.alpha) : gradientStyle(painter, figure, paint);
  }
  return cache.style;
}
