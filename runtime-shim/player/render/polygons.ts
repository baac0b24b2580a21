import { cubicAt, type PathSink, quadraticAt } from "../graphics/Path.js";
import type { LineStyle } from "../graphics/styles.js";
import { clamp } from "../units.js";

export interface Vertex {
  x: number;
  y: number;
}

const MOST_STEPS = 64;

/** Takes a path, and keeps it as straight segments. A closed outline ends where it began. */
export class Polylines implements PathSink {
  readonly lines: Vertex[][] = [];

  moveTo(x: number, y: number): void {
    this.lines.push([{ x, y }]);
  }

  lineTo(x: number, y: number): void {
    if (x !== this.last.x || y !== this.last.y) this.lines.at(-1).push({ x, y });
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    const from = this.last;
    for (const t of stepsAlong(
      Math.hypot(controlX - from.x, controlY - from.y) + Math.hypot(x - controlX, y - controlY),
    ))
      this.lineTo(quadraticAt(from.x, controlX, x, t), quadraticAt(from.y, controlY, y, t));
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const from = this.last;
    for (const t of stepsAlong(
      Math.hypot(x1 - from.x, y1 - from.y) + Math.hypot(x2 - x1, y2 - y1) + Math.hypot(x - x2, y - y2),
    ))
      this.lineTo(cubicAt(from.x, x1, x2, x, t), cubicAt(from.y, y1, y2, y, t));
  }

  closePath(): void {}

  private get last(): Vertex {
    return this.lines.at(-1).at(-1);
  }
}

/** Fractions of a curve of that length, up to 1, that are close enough for the segments between them to look round. */
function stepsAlong(length: number): number[] {
  const count = clamp(Math.ceil(2 * Math.sqrt(length)), 1, MOST_STEPS);
  return Array.from({ length: count }, (_, step) => (step + 1) / count);
}

/** The pieces of a stroke. They overlap, and all turn one way, so the non-zero rule fills them. */
export function strokePolygons(lines: readonly Vertex[][], style: LineStyle, width: number): Vertex[][] {
  const radius = width / 2;
  const pieces: Vertex[][] = [];
  for (const line of lines) {
    const headings = line.slice(1).map((to, index) => heading(line[index], to, radius));
    if (headings.length === 0) continue;
    headings.forEach((along, index) => {
      pieces.push(band(line[index], line[index + 1], along));
      if (index > 0) pieces.push(joint(line[index], headings[index - 1], along, style, radius));
    });
    const [first, last] = [line[0], line.at(-1)];
    const [start, end] = [headings[0], headings.at(-1)];
    if (first.x === last.x && first.y === last.y) pieces.push(joint(first, end, start, style, radius));
    else if (style.caps === "square")
      pieces.push(band(moved(first, start, -1), first, start), band(last, moved(last, end, 1), end));
    else if (style.caps !== "none") pieces.push(disc(first, radius), disc(last, radius));
  }
  return pieces.map((piece) => (doubleArea(piece) < 0 ? piece.toReversed() : piece));
}

function heading(from: Vertex, to: Vertex, length: number): Vertex {
  const scale = length / Math.hypot(to.x - from.x, to.y - from.y);
  return { x: (to.x - from.x) * scale, y: (to.y - from.y) * scale };
}

function moved(point: Vertex, by: Vertex, times: number): Vertex {
  return { x: point.x + by.x * times, y: point.y + by.y * times };
}

function across({ x, y }: Vertex): Vertex {
  return { x: y, y: -x };
}

function band(from: Vertex, to: Vertex, along: Vertex): Vertex[] {
  const side = across(along);
  return [moved(from, side, 1), moved(to, side, 1), moved(to, side, -1), moved(from, side, -1)];
}

function disc({ x, y }: Vertex, radius: number): Vertex[] {
  return stepsAlong(16 * radius + 16).map((t) => ({
    x: x + radius * Math.cos(2 * Math.PI * t),
    y: y + radius * Math.sin(2 * Math.PI * t),
  }));
}

function joint(corner: Vertex, into: Vertex, outOf: Vertex, style: LineStyle, radius: number): Vertex[] {
  if (style.joints !== "miter" && style.joints !== "bevel") return disc(corner, radius);
  const turn = into.x * outOf.y - into.y * outOf.x;
  const before = moved(corner, across(into), Math.sign(turn));
  const after = moved(corner, across(outOf), Math.sign(turn));
  // The tangent of half the turn.
  const reach = Math.abs(turn) / (radius * radius + into.x * outOf.x + into.y * outOf.y);
  const isPointed = style.joints === "miter" && Math.hypot(1, reach) <= style.miterLimit;
  return isPointed ? [corner, before, moved(before, into, reach), after] : [corner, before, after];
}

function doubleArea(polygon: readonly Vertex[]): number {
  return polygon.reduce((sum, from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    return sum + from.x * to.y - to.x * from.y;
  }, 0);
}
