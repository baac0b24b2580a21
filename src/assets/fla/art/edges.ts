import type { Box, PathText } from "../../../../runtime-shim/player/art/model.js";
import { TWIPS_PER_PIXEL } from "../../../../runtime-shim/player/units.js";
import { addTo } from "../../../util/maps.js";
import { onCurve, toTwips, union, type Point } from "./geometry.js";

/** The two points of a line, or the three of a quadratic curve. */
export type Segment = readonly Point[];

/** Decimal, or "#" and a 32-bit fixed-point number in hexadecimal, with 8 bits after the point. */
export function coordinateOf(text: string): number {
  const [, whole, fraction = ""] = /^#([\da-f]{0,6})(?:\.([\da-f]{0,2}))?/i.exec(text) ?? [];
  const value = whole === undefined ? parseFloat(text) : (parseInt(whole + fraction.padEnd(2, "0"), 16) | 0) / 256;
  return Math.abs(value) < 2 ** 31 ? value : 0;
}

/** Reads an `edges` attribute, in twips: "!" moves, "|" and "/" draw a line, and "[" and "]" a curve. */
export function parseEdges(text: string): Segment[] {
  const segments: Segment[] = [];
  let pen: Point = [0, 0];
  for (const [, command, operands] of text.replace(/S\d+/g, " ").matchAll(/([!|/[\]])([^!|/[\]]*)/g)) {
    const numbers = operands.trim().split(/\s+/).map(coordinateOf);
    const count = command === "[" || command === "]" ? 2 : 1;
    if (numbers.length < count * 2) continue;
    const points = Array.from({ length: count }, (_, at): Point => [
      numbers[at * 2] / TWIPS_PER_PIXEL,
      numbers[at * 2 + 1] / TWIPS_PER_PIXEL,
    ]);
    if (command !== "!") segments.push([pen, ...points]);
    pen = points[count - 1];
  }
  return segments;
}

function pointText([x, y]: Point): string {
  return `${toTwips(x)} ${toTwips(y)}`;
}

/** Flash keeps edges in no order. This puts each after one that ends where it starts, which closes the outlines. */
export function chained(segments: readonly Segment[]): Segment[] {
  const byStart = new Map<string, Segment[]>();
  for (const segment of segments.toReversed()) addTo(byStart, pointText(segment[0]), segment);
  const ordered: Segment[] = [];
  for (const [start] of segments) {
    const after = (point: Point): Segment | undefined => byStart.get(pointText(point))?.pop();
    for (let next = after(start); next; next = after(next.at(-1)!)) ordered.push(next);
  }
  return ordered;
}

/** `movesAt` says which segments start an outline. By default, those that don't go on from the one before. */
export function pathText(segments: readonly Segment[], movesAt?: (index: number) => boolean): PathText {
  let pen = "";
  const commands = segments.map((segment, index) => {
    const [start, ...rest] = segment.map(pointText);
    const move = (movesAt?.(index) ?? start !== pen) ? `M${start}` : "";
    pen = rest.at(-1)!;
    return move + (rest.length === 1 ? "L" : "Q") + rest.join(" ");
  });
  return commands.join("");
}

export function boundsOf(segments: readonly Segment[], margin = 0): Box {
  const boxOf = ([x, y]: Point): Box => [x - margin, y - margin, x + margin, y + margin];
  return union(segments.flatMap(extremesOf).map(boxOf)).map(toTwips) as Box;
}

function extremesOf(segment: Segment): readonly Point[] {
  if (segment.length === 2) return segment;
  const [start, control, end] = segment;
  const turns = [0, 1].map((axis) => (start[axis] - control[axis]) / (start[axis] - 2 * control[axis] + end[axis]));
  return [start, end, ...turns.filter((t) => t > 0 && t < 1).map((t) => onCurve(segment, t))];
}
