import { Affine } from "../../Affine.js";
import type { OutlineStep } from "./OutlineFont.js";
import type { Tables } from "./trueType.js";

interface OutlinePoint {
  x: number;
  y: number;
  onCurve: boolean;
}

const POINT = { onCurve: 1, shortX: 2, shortY: 4, repeats: 8, sameX: 16, sameY: 32 };
const PART = { wideOffsets: 1, hasOffsets: 2, oneScale: 8, more: 32, twoScales: 64, matrix: 128 };
/** A broken font may name a glyph as a part of itself. */
const DEEPEST_PART = 8;

function simpleContours(glyf: DataView, start: number, count: number): OutlinePoint[][] {
  const ends = Array.from({ length: count }, (_, index) => glyf.getUint16(start + 2 * index) + 1);
  let offset = start + 2 * count;
  offset += 2 + glyf.getUint16(offset);
  const flags: number[] = [];
  while (flags.length < ends.at(-1)) {
    const flag = glyf.getUint8(offset++);
    for (let times = flag & POINT.repeats ? glyf.getUint8(offset++) : 0; times >= 0; times--) flags.push(flag);
  }
  const coordinates = (short: number, same: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & short) value += glyf.getUint8(offset++) * (flag & same ? 1 : -1);
      else if (!(flag & same)) value += glyf.getInt16((offset += 2) - 2);
      return value;
    });
  };
  const xs = coordinates(POINT.shortX, POINT.sameX);
  const ys = coordinates(POINT.shortY, POINT.sameY);
  const points = flags.map((flag, index) => ({ x: xs[index], y: ys[index], onCurve: (flag & POINT.onCurve) !== 0 }));
  return ends.map((end, index) => points.slice(ends[index - 1] ?? 0, end));
}

function compositeContours(tables: Tables, offset: number, depth: number): OutlinePoint[][] {
  const glyf = tables.get("glyf");
  const word = (): number => glyf.getInt16((offset += 2) - 2);
  const fraction = (): number => word() / 2 ** 14;
  const contours: OutlinePoint[][] = [];
  for (let flags = PART.more; flags & PART.more;) {
    flags = word();
    const part = word() & 0xffff;
    const [x, y] = [0, 1].map(() => (flags & PART.wideOffsets ? word() : glyf.getInt8(offset++)));
    const matrix = flags & PART.hasOffsets ? new Affine().set(1, 0, 0, 1, x, y) : new Affine();
    if (flags & PART.oneScale) matrix.a = matrix.d = fraction();
    else if (flags & PART.twoScales) [matrix.a, matrix.d] = [fraction(), fraction()];
    else if (flags & PART.matrix)
      [matrix.a, matrix.b, matrix.c, matrix.d] = [fraction(), fraction(), fraction(), fraction()];
    for (const contour of contoursOf(tables, part, depth + 1)) {
      contours.push(
        contour.map((point) => ({ ...point, x: matrix.mapX(point.x, point.y), y: matrix.mapY(point.x, point.y) })),
      );
    }
  }
  return contours;
}

function contoursOf(tables: Tables, glyph: number, depth: number): OutlinePoint[][] {
  const loca = tables.get("loca");
  const isWide = tables.get("head").getInt16(50) !== 0;
  const [start, end] = [glyph, glyph + 1].map((index) =>
    isWide ? loca.getUint32(4 * index) : 2 * loca.getUint16(2 * index),
  );
  if (start >= end || depth > DEEPEST_PART) return [];
  const count = tables.get("glyf").getInt16(start);
  return count < 0
    ? compositeContours(tables, start + 10, depth)
    : simpleContours(tables.get("glyf"), start + 10, count);
}

/** Between two control points lies an unlisted point of the curve, half way. */
function stepsOf(contour: OutlinePoint[]): OutlineStep[] {
  const landing = (index: number): [number, number] => {
    const point = contour[index];
    const next = contour[(index + 1) % contour.length];
    if (point.onCurve) return [point.x, -point.y];
    return next.onCurve ? [next.x, -next.y] : [(point.x + next.x) / 2, -(point.y + next.y) / 2];
  };
  const steps = contour.map((point, index): OutlineStep =>
    point.onCurve ? ["L", ...landing(index)] : ["Q", point.x, -point.y, ...landing(index)],
  );
  return contour.length > 1 ? [["M", ...landing(contour.length - 1)], ...steps] : [];
}

export function glyphOutline(tables: Tables, glyph: number): OutlineStep[] {
  return contoursOf(tables, glyph, 0).flatMap(stepsOf);
}
