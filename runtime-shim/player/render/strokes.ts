import { Affine, IDENTITY } from "../Affine.js";
import type { Figure } from "../graphics/Drawing.js";
import { LINE, MOVE, type Path, type PathSink } from "../graphics/Path.js";
import type { LineStyle } from "../graphics/styles.js";
import { pathOf, styleOf, tracedPath } from "./figures.js";
import type { Painter } from "./Painter.js";

const toCanvas = /* @__PURE__ */ new Affine();
const toGradient = /* @__PURE__ */ new Affine();

/** Moves the ends of segments so that a line of whole pixels' width covers whole pixels. */
class Snapper implements PathSink {
  context: PathSink = null;
  /** A half for an odd width, and otherwise 0. */
  offset = 0;

  moveTo(x: number, y: number): void {
    this.context.moveTo(this.snap(x), this.snap(y));
  }

  lineTo(x: number, y: number): void {
    this.context.lineTo(this.snap(x), this.snap(y));
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.context.quadraticCurveTo(this.snap(controlX), this.snap(controlY), this.snap(x), this.snap(y));
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.context.bezierCurveTo(this.snap(x1), this.snap(y1), this.snap(x2), this.snap(y2), this.snap(x), this.snap(y));
  }

  closePath(): void {
    this.context.closePath();
  }

  private snap(value: number): number {
    return Math.floor(value + 0.5 - this.offset) + this.offset;
  }
}

const snapper = /* @__PURE__ */ new Snapper();

/** Flash's pen is round on the screen whatever the matrix, and never thinner than a pixel. */
export function strokeFigure(painter: Painter, figure: Figure, matrix: Affine): void {
  const { target } = painter;
  const { context } = target;
  const { line, paint } = figure;
  const { a, b, c, d } = matrix;
  const width = strokeWidth(line, matrix, painter.scale);
  context.lineCap = line.caps === "none" ? "butt" : line.caps === "square" ? "square" : "round";
  context.lineJoin = line.joints === "miter" || line.joints === "bevel" ? line.joints : "round";
  if (line.joints === "miter") context.miterLimit = line.miterLimit;
  context.strokeStyle = styleOf(painter, figure);

  let path: Path2D = null;
  const snaps = line.pixelHinting || (width < 1.5 && b === 0 && c === 0 && isUpright(figure.path));
  if (paint.kind === "solid" && snaps) {
    target.untransform();
    context.lineWidth = Math.round(width);
    snapper.context = context;
    snapper.offset = (Math.round(width) % 2) / 2;
    context.beginPath();
    figure.path.trace(snapper, matrix);
  } else if (paint.kind === "solid" && (Math.abs(a - d) > 1e-6 || Math.abs(b + c) > 1e-6)) {
    target.untransform();
    context.lineWidth = width;
    tracedPath(painter, figure, matrix);
  } else {
    const isGradient = paint.kind === "linear" || paint.kind === "radial";
    const space = isGradient ? toCanvas.compose(matrix, paint.matrix) : matrix;
    if (space.determinant === 0) return;
    target.transform(space);
    context.lineWidth = width / Math.sqrt(Math.abs(space.determinant));
    path = pathOf(painter, figure, isGradient ? toGradient.copy(paint.matrix).invert() : IDENTITY);
  }
  if (path) context.stroke(path);
  else context.stroke();
}

export function strokeWidth(line: LineStyle, matrix: Affine, stageScale: number): number {
  return Math.max(line.thickness * thicknessScale(line, matrix, stageScale), 1);
}

function thicknessScale(line: LineStyle, { a, b, c, d }: Affine, stageScale: number): number {
  if (line.scaleMode === "none") return stageScale;
  const across = Math.abs(a + c);
  const down = Math.abs(b + d);
  if (line.scaleMode === "horizontal") return across;
  if (line.scaleMode === "vertical") return down;
  return Math.sqrt((across * across + down * down) / 2);
}

/** Whether every segment is a horizontal or a vertical line. */
function isUpright({ verbs, points }: Path): boolean {
  for (let index = 1; index < verbs.length; index++) {
    if (verbs[index] === MOVE) continue;
    const at = index * 2;
    if (verbs[index] !== LINE || (points[at] !== points[at - 2] && points[at + 1] !== points[at - 1])) return false;
  }
  return true;
}
