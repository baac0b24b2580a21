import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { filterCanvas, paddingOf } from "../pixels/filterCanvas.js";
import { NO_INK } from "./Ink.js";
import { measure } from "./measure.js";
import type { Painter } from "./Painter.js";
import { Target } from "./Target.js";

/** Of a larger bitmap, only the part in view is made. */
const MOST_PIXELS = 2048 * 2048;

/** An object drawn to a bitmap of its own, for `cacheAsBitmap` or filters. It serves until more than its place changes. */
export class Layer {
  target: Target = null;
  /** Its place, from the object's origin on the canvas. */
  readonly bounds = new Bounds();
  readonly matrix = new Affine();
  appearance = -1;
  scale = 0;
  /** Goes up each time that it is drawn. */
  version = 0;
}

const spareLayers: Layer[] = [];
const visible = /* @__PURE__ */ new Bounds();

export function paintLayer(painter: Painter, object: DisplayObject, matrix: Affine): void {
  const node = painter.retained ? object.$node : null;
  const layer = node ? (node.layer ??= new Layer()) : (spareLayers.pop() ?? new Layer());
  // Flash puts a cached bitmap on whole pixels.
  const x = Math.round(matrix.tx);
  const y = Math.round(matrix.ty);
  if (
    !node ||
    layer.appearance !== node.appearance ||
    layer.scale !== painter.scale ||
    !layer.matrix.hasShapeOf(matrix)
  ) {
    const isWhole = redraw(painter, layer, object, matrix, x, y);
    layer.appearance = node && isWhole ? node.appearance : -1;
  }
  if (layer.bounds.width > 0 && layer.bounds.height > 0) {
    const { target } = painter;
    target.untransform();
    target.setAlpha(painter.ink.opacity);
    target.context.drawImage(
      painter.inked(layer, layer.target.canvas, layer.version),
      x + layer.bounds.xMin,
      y + layer.bounds.yMin,
    );
  }
  if (!node) spareLayers.push(layer);
}

/** Returns false when only a part was drawn. */
function redraw(painter: Painter, layer: Layer, object: DisplayObject, matrix: Affine, x: number, y: number): boolean {
  const { target, area, cull, ink, inGroup, scale } = painter;
  const filters = object.$filters;
  const bounds = measure(
    layer.bounds,
    object,
    layer.matrix.set(matrix.a, matrix.b, matrix.c, matrix.d, 0, 0),
    scale,
  ).roundOut();
  const isWhole = bounds.width * bounds.height <= MOST_PIXELS;
  if (!isWhole) {
    const margin = filters ? 2 * Math.max(...Object.values(paddingOf(filters, scale, scale))) : 0;
    bounds.intersect(
      visible
        .set(area.xMin - x, area.yMin - y, area.xMax - x, area.yMax - y)
        .grow(margin)
        .roundOut(),
    );
  }
  const { width, height } = bounds;
  layer.scale = scale;
  layer.version++;
  if (width === 0 || height === 0) return isWhole;

  layer.matrix.tx = -bounds.xMin;
  layer.matrix.ty = -bounds.yMin;
  layer.target ??= Target.create(painter.host, width, height, filters !== null || !painter.retained);
  painter.target = layer.target.reset(width, height);
  painter.area = new Bounds().set(0, 0, width, height);
  painter.cull = null;
  painter.ink = NO_INK;
  painter.inGroup = true;
  painter.paintPlain(object, layer.matrix);
  if (filters) filterCanvas(layer.target.context, width, height, filters, scale, scale);
  Object.assign(painter, { target, area, cull, ink, inGroup });
  return isWhole;
}
