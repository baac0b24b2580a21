import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { placeIn } from "../list/geometry.js";
import { paddingOf } from "../pixels/filterCanvas.js";

const box = /* @__PURE__ */ new Bounds();
const levels: { matrix: Affine; bounds: Bounds }[] = [];

/** Sets `out` to what an object's own content covers on a canvas that has `scale` pixels to one of the stage's. */
export function measureContent(out: Bounds, object: DisplayObject, matrix: Affine, scale: number): Bounds {
  object.$addContentBounds(out.clear(), false);
  const drawing = object.$drawing;
  if (drawing?.paintedBounds) out.add(drawing.paintedBounds);
  out.transform(matrix);
  if (drawing === null || !drawing.hasStrokes) return out;
  const { a, b, c, d } = matrix;
  return out.grow(Math.max(drawing.reach * Math.max(scale, Math.abs(a) + Math.abs(c), Math.abs(b) + Math.abs(d)), 1));
}

/** Takes the box around an object's content and children to what shows with its background, scrollRect and filters. */
export function applyEffects(bounds: Bounds, object: DisplayObject, matrix: Affine, scale: number): void {
  if (object.$opaqueBackground !== null) bounds.add(object.$boundsIn(matrix));
  if (object.$scrollRect) bounds.intersect(box.copy(object.$scrollRect).transform(matrix));
  if (object.$filters) {
    const { left, top, right, bottom } = paddingOf(object.$filters, scale, scale);
    bounds.set(bounds.xMin - left, bounds.yMin - top, bounds.xMax + right, bounds.yMax + bottom);
  }
}

/** Sets `out` to what an object and its descendants cover, before its own mask. */
export function measure(out: Bounds, object: DisplayObject, matrix: Affine, scale: number, depth = 0): Bounds {
  measureContent(out, object, matrix, scale);
  if (object.$children) {
    const level = (levels[depth] ??= { matrix: new Affine(), bounds: new Bounds() });
    for (const child of object.$children) {
      if (child.$visible && !child.$maskee)
        out.add(measure(level.bounds, child, placeIn(level.matrix, matrix, child), scale, depth + 1));
    }
  }
  applyEffects(out, object, matrix, scale);
  return out;
}
