import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine, IDENTITY } from "../Affine.js";
import { Drawing, Figure } from "../graphics/Drawing.js";

const slices = new WeakMap<DisplayObject, { key: string; drawing: Drawing }>();

/** An object's drawing, stretched by its own `scale9Grid` or, for a shape, by its parent's. */
export function slicedDrawing(object: DisplayObject): Drawing {
  const owner = object.$scale9Grid !== null || object.$children !== null ? object : object.$parent;
  const grid = owner?.$scale9Grid;
  // Flash ignores the grid of an object that is turned or flipped.
  if (!grid || owner.$matrix.b !== 0 || owner.$matrix.c !== 0 || !(owner.$matrix.a > 0 && owner.$matrix.d > 0))
    return object.$drawing;

  const box = owner.$boundsIn(IDENTITY);
  const toOwner = owner === object ? IDENTITY : object.$matrix;
  const key = JSON.stringify([object.$contentVersion(), owner.$matrix.a, owner.$matrix.d, grid, box, toOwner]);
  if (slices.get(object)?.key === key) return slices.get(object).drawing;

  const fromOwner = new Affine().copy(toOwner).invert();
  const stretchX = stretcher(box.xMin, grid.xMin, grid.xMax, box.xMax, owner.$matrix.a);
  const stretchY = stretcher(box.yMin, grid.yMin, grid.yMax, box.yMax, owner.$matrix.d);
  const move = (localX: number, localY: number): [number, number] => {
    const x = stretchX(toOwner.mapX(localX, localY));
    const y = stretchY(toOwner.mapY(localX, localY));
    return [fromOwner.mapX(x, y), fromOwner.mapY(x, y)];
  };
  const drawing = new Drawing();
  for (const { paint, line, path, nonZero } of object.$drawing.figures) {
    drawing.add(new Figure(paint, line && { ...line, scaleMode: "none" }, path.mapped(move))).nonZero = nonZero;
  }
  slices.set(object, { key, drawing });
  return drawing;
}

/** Maps one axis so that, after `scale`, the parts outside the grid have their own size. */
function stretcher(
  start: number,
  gridStart: number,
  gridEnd: number,
  end: number,
  scale: number,
): (value: number) => number {
  if (!(start <= gridStart && gridStart < gridEnd && gridEnd <= end)) return (value) => value;
  const shrink = Math.min(1 / scale, (end - start) / (gridStart - start + end - gridEnd));
  const newStart = start + (gridStart - start) * shrink;
  const newEnd = end - (end - gridEnd) * shrink;
  return (value) => {
    if (value <= gridStart) return start + (value - start) * shrink;
    if (value >= gridEnd) return end - (end - value) * shrink;
    return newStart + ((value - gridStart) * (newEnd - newStart)) / (gridEnd - gridStart);
  };
}
