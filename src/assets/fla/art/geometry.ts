import type { Box, MatrixValues } from "../../../../runtime-shim/player/art/model.js";
import { TWIPS_PER_PIXEL } from "../../../../runtime-shim/player/units.js";
import { first, numberOf, type XmlElement } from "../../../project/fla/xml.js";

export type Point = readonly [x: number, y: number];

export const IDENTITY: MatrixValues = [1, 0, 0, 1, 0, 0];

const BISECTIONS = 32;

export function matrixOf(element: XmlElement): MatrixValues {
  const matrix = first(element, "matrix/Matrix");
  return ["a", "b", "c", "d", "tx", "ty"].map((name, at) => numberOf(matrix, name, IDENTITY[at])) as MatrixValues;
}

export function transformed([x, y]: Point, [a, b, c, d, tx, ty]: MatrixValues): Point {
  return [a * x + c * y + tx, b * x + d * y + ty];
}

/** `inner` and then `outer`. */
export function multiplied([a, b, c, d, tx, ty]: MatrixValues, outer: MatrixValues): MatrixValues {
  const linear: MatrixValues = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...transformed([a, b], linear), ...transformed([c, d], linear), ...transformed([tx, ty], outer)];
}

export function toTwips(pixels: number): number {
  return Math.round(pixels * TWIPS_PER_PIXEL) / TWIPS_PER_PIXEL;
}

export function mix(from: number, to: number, progress: number): number {
  return from + (to - from) * progress;
}

export function mixPoints(from: Point, to: Point, progress: number): Point {
  return [mix(from[0], to[0], progress), mix(from[1], to[1], progress)];
}

/** A point of a Bézier curve of any degree. */
export function onCurve(points: readonly Point[], t: number): Point {
  if (points.length === 1) return points[0];
  return onCurve(
    points.slice(1).map((point, at) => mixPoints(points[at], point, t)),
    t,
  );
}

/** The y at which a curve that runs from left to right reaches x. */
export function heightAt(points: readonly Point[], x: number): number {
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (onCurve(points, middle)[0] < x) low = middle;
    else high = middle;
  }
  return onCurve(points, (low + high) / 2)[1];
}

export function union(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return [0, 0, 0, 0];
  return boxes.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
}

/** A matrix as Flash's panels show it. Angles are in radians, and a rotation is two equal skews. */
export interface Pose {
  scaleX: number;
  scaleY: number;
  skewX: number;
  skewY: number;
  /** Where the transformation point lands. */
  position: Point;
}

export function poseOf(matrix: MatrixValues, pivot: Point): Pose {
  const [a, b, c, d] = matrix;
  const position = transformed(pivot, matrix);
  return {
    scaleX: Math.hypot(a, b),
    scaleY: Math.hypot(c, d),
    skewX: Math.atan2(-c, d),
    skewY: Math.atan2(b, a),
    position,
  };
}

export function matrixOfPose({ scaleX, scaleY, skewX, skewY, position }: Pose, pivot: Point): MatrixValues {
  const linear = [
    scaleX * Math.cos(skewY),
    scaleX * Math.sin(skewY),
    -scaleY * Math.sin(skewX),
    scaleY * Math.cos(skewX),
  ] as const;
  const [x, y] = transformed(pivot, [...linear, 0, 0]);
  return [...linear, position[0] - x, position[1] - y];
}

export function pivotOf(element: XmlElement): Point {
  const point = first(element, "transformationPoint/Point");
  return [numberOf(point, "x"), numberOf(point, "y")];
}
