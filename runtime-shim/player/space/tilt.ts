/** Between a display object's properties and its matrix in three dimensions, once it is turned out of its plane. */
import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { RADIANS_PER_DEGREE } from "../units.js";
import { fromColumns, type Matrix4, multiply } from "./matrix4.js";
import { fromEulerAngles, joinMatrix, splitMatrix, toEulerAngles } from "./rotations.js";

/** Flash scales, then turns about x, y and z. The flat matrix without its scale is the last turn, with any flip. */
export function tiltedMatrix({ $matrix: flat, $depthValues: depth }: DisplayObject): number[] {
  const { a, b, c, d, tx, ty, scaleX, scaleY } = flat;
  const lastTurn = fromColumns([a / scaleX || 0, b / scaleX || 0, 0], [c / scaleY || 0, d / scaleY || 0, 0], [0, 0, 1]);
  const tilt = fromEulerAngles([depth.rotationX * RADIANS_PER_DEGREE, depth.rotationY * RADIANS_PER_DEGREE, 0]);
  return joinMatrix({
    position: [tx, ty, depth.z],
    rotation: multiply(lastTurn, tilt),
    scale: [scaleX, scaleY, depth.scaleZ],
  });
}

/** Any skew is lost. */
export function tiltTo(object: DisplayObject, matrix: Matrix4): void {
  const { position, rotation, scale } = splitMatrix(matrix);
  const [rotationX, rotationY, rotationZ] = toEulerAngles(rotation).map((angle) => angle / RADIANS_PER_DEGREE);
  object.$setMatrix({ a: scale[0], b: 0, c: 0, d: scale[1], tx: position[0], ty: position[1] });
  object.$matrix.setRotation(rotationZ);
  Object.assign(object.$inDepth(), { z: position[2], rotationX, rotationY, scaleZ: scale[2] });
}
