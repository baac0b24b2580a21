import type { Canvas } from "../../host/Host.js";
import { Affine, IDENTITY } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import type { Figure } from "../graphics/Drawing.js";
import type { BitmapPaint } from "../graphics/styles.js";
import { canvasOf } from "../pixels/surfaceCanvas.js";
import { cacheOf, type CanvasStyle, type FigureCache, fillPath, pathOf } from "./figures.js";
import type { Painter } from "./Painter.js";

const scratch = /* @__PURE__ */ new Affine();
const reach = /* @__PURE__ */ new Bounds();

function imageOf(painter: Painter, paint: BitmapPaint): Canvas {
  const surface = paint.source.$surface;
  painter.target.setSmoothing(painter.smooths(paint.smooth));
  return painter.inked(paint.source, canvasOf(surface), surface.version);
}

/** A repeating pattern in the shape's coordinates. */
export function bitmapStyle(painter: Painter, cache: FigureCache, paint: BitmapPaint): CanvasStyle {
  const surface = paint.source.$surface;
  if (!surface) return "rgba(0,0,0,0)";
  const image = imageOf(painter, paint);
  // A pattern holds a copy of its image.
  if (cache.image !== image || cache.imageVersion !== surface.version || !painter.ink.plain) {
    const { a, b, c, d, tx: e, ty: f } = paint.matrix;
    const pattern = painter.context.createPattern(image, "repeat");
    pattern.setTransform({ a, b, c, d, e, f });
    cache.style = pattern;
    cache.image = image;
    cache.imageVersion = surface.version;
  }
  return cache.style;
}

export function fillWithBitmap(painter: Painter, figure: Figure, paint: BitmapPaint, matrix: Affine): void {
  const surface = paint.source.$surface;
  if (!surface || paint.matrix.determinant === 0) return;
  const { target } = painter;
  const { context } = target;
  const { width, height } = surface;
  reach.copy(figure.path.bounds).transform(scratch.copy(paint.matrix).invert());
  const staysInside = reach.xMin > -0.1 && reach.yMin > -0.1 && reach.xMax < width + 0.1 && reach.yMax < height + 0.1;

  target.transform(matrix);
  if ((paint.repeat && !staysInside) || figure.isTile) {
    const style = (context.fillStyle = bitmapStyle(painter, cacheOf(figure), paint));
    const path = pathOf(painter, figure, IDENTITY);
    fillPath(context, path, figure);
    if (figure.isTile && !surface.transparent && painter.ink.opacity === 1) coverSeams(context, path, style, matrix);
    return;
  }

  const image = imageOf(painter, paint);
  const path = pathOf(painter, figure, IDENTITY);
  const rule = figure.nonZero ? "nonzero" : "evenodd";
  context.save();
  if (path) context.clip(path, rule);
  else context.clip(rule);
  target.transform(scratch.compose(matrix, paint.matrix));
  if (!staysInside) extendEdges(context, image, reach.grow(1).roundOut());
  context.drawImage(image, 0, 0);
  target.restore();
}

/** Two smoothed edges that meet let the background through. A thin stroke in the same pattern hides it. */
function coverSeams(context: CanvasRenderingContext2D, path: Path2D, style: CanvasStyle, matrix: Affine): void {
  context.strokeStyle = style;
  context.lineJoin = "bevel";
  context.lineWidth = 1 / Math.sqrt(Math.abs(matrix.determinant));
  if (path) context.stroke(path);
  else context.stroke();
}

/** Flash fills what lies beyond a bitmap that doesn't repeat with its outermost pixels. */
function extendEdges(context: CanvasRenderingContext2D, image: Canvas, to: Bounds): void {
  const spans = (size: number, least: number, most: number): number[][] => [
    [0, 1, least, -least],
    [0, size, 0, size],
    [size - 1, 1, size, most - size],
  ];
  context.save();
  context.imageSmoothingEnabled = false;
  spans(image.width, to.xMin, to.xMax).forEach(([sourceX, sourceWidth, x, width], column) => {
    spans(image.height, to.yMin, to.yMax).forEach(([sourceY, sourceHeight, y, height], row) => {
      if (width <= 0 || height <= 0 || (column === 1 && row === 1)) return;
      context.drawImage(image, sourceX, sourceY, sourceWidth, sourceHeight, x, y, width, height);
    });
  });
  context.restore();
}
