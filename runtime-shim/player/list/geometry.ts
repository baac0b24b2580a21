import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Rectangle } from "../../flash/geom/Rectangle.js";
import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { roundToTwips } from "../units.js";
import { projectedMatrix } from "./perspective.js";

const content = /* @__PURE__ */ new Bounds();
const matrices: Affine[] = [];

/** Sets `out` to `outer` after the object's own matrix and scrolling. */
export function placeIn(out: Affine, outer: Affine, object: DisplayObject): Affine {
  const isFlat = object.$depthValues === null || !object.$stage();
  return applyScroll(out.compose(outer, isFlat ? object.$matrix : projectedMatrix(object)), object);
}

export function applyScroll(matrix: Affine, object: DisplayObject): Affine {
  const scroll = object.$scrollRect;
  if (scroll) {
    matrix.tx -= matrix.a * scroll.xMin + matrix.c * scroll.yMin;
    matrix.ty -= matrix.b * scroll.xMin + matrix.d * scroll.yMin;
  }
  return matrix;
}

/** Sets `out` to the matrix from an object's coordinates to those of the top of its tree. Null gives the identity. */
export function worldMatrix(object: DisplayObject, out: Affine): Affine {
  if (!object) return out.set(1, 0, 0, 1, 0, 0);
  return placeIn(out, worldMatrix(object.$parent, out), object);
}

/** The matrix from one object's coordinates to another's. */
function matrixBetween(from: DisplayObject, to: DisplayObject): Affine {
  const matrix = new Affine();
  if (from === to) return matrix;
  if (from.$parent === to) return placeIn(matrix, matrix, from);
  return matrix.compose(worldMatrix(to, matrix).invert(), worldMatrix(from, new Affine()));
}

/** The box around an object and its children, after `matrix`, to the nearest twip. */
export function boundsOf(object: DisplayObject, matrix: Affine, withStrokes = true): Bounds {
  const box = new Bounds();
  addBounds(box, object, matrix, withStrokes, 0);
  return box.set(roundToTwips(box.xMin), roundToTwips(box.yMin), roundToTwips(box.xMax), roundToTwips(box.yMax));
}

function addBounds(out: Bounds, object: DisplayObject, matrix: Affine, withStrokes: boolean, depth: number): void {
  if (object.$scrollRect) {
    out.add(content.copy(object.$scrollRect).transform(matrix));
    return;
  }
  object.$addContentBounds(content.clear(), withStrokes);
  out.add(content.transform(matrix));
  if (!object.$children) return;
  const inner = (matrices[depth] ??= new Affine());
  for (const child of object.$children) addBounds(out, child, placeIn(inner, matrix, child), withStrokes, depth + 1);
}

export function boundsInParent(object: DisplayObject): Bounds {
  const matrix = new Affine();
  return boundsOf(object, placeIn(matrix, matrix, object));
}

export function worldBounds(object: DisplayObject): Bounds {
  return boundsOf(object, worldMatrix(object, new Affine()));
}

/** What `getBounds` and `getRect` return. */
export function rectangleIn(object: DisplayObject, space: DisplayObject, withStrokes: boolean): Rectangle {
  const matrix = !space || space === object ? applyScroll(new Affine(), object) : matrixBetween(object, space);
  const box = boundsOf(object, matrix, withStrokes);
  return box.isEmpty ? new Rectangle() : toRectangle(box);
}

export function toRectangle(box: Bounds): Rectangle {
  return box && new Rectangle(box.xMin, box.yMin, roundToTwips(box.width), roundToTwips(box.height));
}

export function fromRectangle(rectangle: Rectangle, round: (pixels: number) => number): Bounds {
  if (!rectangle) return null;
  const { x, y, width, height } = rectangle;
  return new Bounds().set(round(x), round(y), round(x + width), round(y + height));
}
