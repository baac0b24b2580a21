import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { Figure } from "../graphics/Drawing.js";
import { paintFigure } from "./figures.js";
import type { Painter } from "./Painter.js";
import { Polylines, strokePolygons, type Vertex } from "./polygons.js";
import { strokeWidth } from "./strokes.js";

/** Pixels by which the painted box reaches past the figure, so that its own smoothed edge is clipped away. */
const MARGIN = 2;

/**
 * Draws a figure as Flash did at low quality: a pixel is painted in full when its centre is inside, or else not at all.
 * A canvas smooths every edge but those between pixels, so the paint goes through a clip made of runs of pixels.
 */
export function paintWithSharpEdges(painter: Painter, figure: Figure, matrix: Affine): void {
  const { target, context } = painter;
  const { line } = figure;
  if (matrix.determinant === 0 || (line && painter.silhouette)) return;
  const flattened = new Polylines();
  figure.path.trace(flattened, matrix);
  const polygons = line
    ? strokePolygons(flattened.lines, line, strokeWidth(line, matrix, painter.scale))
    : flattened.lines;

  const box = new Bounds();
  context.save();
  target.untransform();
  context.beginPath();
  forEachRun(polygons, line !== null || figure.nonZero, target.canvas.height, (left, right, y) => {
    context.rect(left, y, right - left, 1);
    box.addPoint(left, y);
    box.addPoint(right, y + 1);
  });
  if (!box.isEmpty) {
    context.clip();
    paintFigure(painter, cover(figure, box.grow(MARGIN), matrix), matrix);
  }
  target.restore();
}

/** A figure with the same paint that fills a box of the canvas. */
function cover({ paint }: Figure, box: Bounds, matrix: Affine): Figure {
  const { xMin, yMin, xMax, yMax } = box.transform(new Affine().copy(matrix).invert());
  const figure = new Figure(paint);
  figure.path.moveTo(xMin, yMin);
  figure.path.lineTo(xMax, yMin);
  figure.path.lineTo(xMax, yMax);
  figure.path.lineTo(xMin, yMax);
  return figure;
}

function forEachRun(
  polygons: readonly Vertex[][],
  nonZero: boolean,
  height: number,
  visit: (left: number, right: number, y: number) => void,
): void {
  const rows: { x: number; turn: number }[][] = [];
  for (const polygon of polygons) {
    polygon.forEach((from, index) => {
      const to = polygon[(index + 1) % polygon.length];
      const end = Math.min(height, firstPixelFrom(Math.max(from.y, to.y)));
      for (let y = Math.max(0, firstPixelFrom(Math.min(from.y, to.y))); y < end; y++) {
        const x = from.x + ((y + 0.5 - from.y) * (to.x - from.x)) / (to.y - from.y);
        (rows[y] ??= []).push({ x: firstPixelFrom(x), turn: Math.sign(to.y - from.y) });
      }
    });
  }
  rows.forEach((crossings, y) => {
    let winding = 0;
    let left = 0;
    for (const { x, turn } of crossings.sort((first, second) => first.x - second.x)) {
      if (winding === 0) left = x;
      winding = nonZero ? winding + turn : 1 - winding;
      if (winding === 0 && x > left) visit(left, x, y);
    }
  });
}

/** The first pixel whose centre is at or past a coordinate. */
function firstPixelFrom(coordinate: number): number {
  return Math.ceil(coordinate - 0.5 - 1e-6);
}
