import type { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";

/** The verbs have the numbers of `GraphicsPathCommand`. */
export const MOVE = 1;
export const LINE = 2;
export const CURVE = 3;
export const CUBIC = 6;

/** What a path is traced into: a canvas context or a Path2D. */
export type PathSink = Pick<CanvasPath, "moveTo" | "lineTo" | "quadraticCurveTo" | "bezierCurveTo" | "closePath">;

/** Outlines made of lines and curves, in pixels. Each begins with a move. */
export class Path {
  readonly verbs: number[] = [];
  /** x and y of each control point and end point. */
  readonly points: number[] = [];
  readonly bounds = new Bounds();

  moveTo(x: number, y: number): void {
    this.verbs.push(MOVE);
    this.points.push(x, y);
    this.bounds.addPoint(x, y);
  }

  lineTo(x: number, y: number): void {
    this.verbs.push(LINE);
    this.points.push(x, y);
    this.bounds.addPoint(x, y);
  }

  curveTo(controlX: number, controlY: number, x: number, y: number): void {
    const { points, bounds } = this;
    const fromX = points[points.length - 2];
    const fromY = points[points.length - 1];
    this.verbs.push(CURVE);
    points.push(controlX, controlY, x, y);
    bounds.addPoint(x, y);
    bounds.addPoint(quadraticExtreme(fromX, controlX, x), quadraticExtreme(fromY, controlY, y));
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const { points, bounds } = this;
    const fromX = points[points.length - 2];
    const fromY = points[points.length - 1];
    this.verbs.push(CUBIC);
    points.push(x1, y1, x2, y2, x, y);
    bounds.addPoint(x, y);
    for (const extreme of cubicExtremes(fromX, x1, x2, x)) bounds.addPoint(extreme, y);
    for (const extreme of cubicExtremes(fromY, y1, y2, y)) bounds.addPoint(x, extreme);
  }

  /** Replays the path through a matrix. An outline that ends where it began is closed, so that a stroke joins there. */
  trace(sink: PathSink, m: Affine): void {
    const { verbs, points: p } = this;
    let start = 0;
    let at = 0;
    for (let index = 0; index < verbs.length; index++) {
      const verb = verbs[index];
      const x = m.mapX(p[at], p[at + 1]);
      const y = m.mapY(p[at], p[at + 1]);
      if (verb === MOVE) {
        start = at;
        sink.moveTo(x, y);
      } else if (verb === LINE) {
        sink.lineTo(x, y);
      } else {
        at += 2;
        const x2 = m.mapX(p[at], p[at + 1]);
        const y2 = m.mapY(p[at], p[at + 1]);
        if (verb === CURVE) {
          sink.quadraticCurveTo(x, y, x2, y2);
        } else {
          at += 2;
          sink.bezierCurveTo(x, y, x2, y2, m.mapX(p[at], p[at + 1]), m.mapY(p[at], p[at + 1]));
        }
      }
      const ends = index + 1 === verbs.length || verbs[index + 1] === MOVE;
      if (ends && at > start + 2 && p[at] === p[start] && p[at + 1] === p[start + 1]) sink.closePath();
      at += 2;
    }
  }

  /** A copy with each point moved. */
  mapped(map: (x: number, y: number) => [x: number, y: number]): Path {
    const copy = new Path();
    let at = 0;
    const next = (): [number, number] => map(this.points[at++], this.points[at++]);
    for (const verb of this.verbs) {
      if (verb === MOVE) copy.moveTo(...next());
      else if (verb === LINE) copy.lineTo(...next());
      else if (verb === CURVE) copy.curveTo(...next(), ...next());
      else copy.cubicTo(...next(), ...next(), ...next());
    }
    return copy;
  }
}

export function quadraticAt(from: number, control: number, to: number, t: number): number {
  return (1 - t) * (1 - t) * from + 2 * t * (1 - t) * control + t * t * to;
}

export function cubicAt(from: number, first: number, second: number, to: number, t: number): number {
  return (1 - t) * quadraticAt(from, first, second, t) + t * quadraticAt(first, second, to, t);
}

function quadraticExtreme(from: number, control: number, to: number): number {
  const t = (from - control) / (from - 2 * control + to);
  return t > 0 && t < 1 ? quadraticAt(from, control, to, t) : to;
}

function cubicExtremes(from: number, first: number, second: number, to: number): number[] {
  const a = to - from + 3 * (first - second);
  const b = 2 * (from - 2 * first + second);
  const c = first - from;
  const root = Math.sqrt(b * b - 4 * a * c);
  const turns = Math.abs(a) < 1e-9 ? [-c / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a)];
  return turns.filter((t) => t > 0 && t < 1).map((t) => cubicAt(from, first, second, to, t));
}
