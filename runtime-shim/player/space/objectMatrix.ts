/** Keeps a display object's Matrix3D and its properties in step. The properties are what it is drawn by. */
import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Matrix3D } from "../../flash/geom/Matrix3D.js";
import { IDENTITY, inverseOf, type Matrix4, multiply } from "./matrix4.js";
import { tiltedMatrix, tiltTo } from "./tilt.js";

/** For an object that is in 3D. A change to the result moves the object. */
export function liveMatrix3D(object: DisplayObject): Matrix3D {
  const matrix = object.$matrix3D ?? attach(object, new Matrix3D());
  matrix.$data.set(spatialMatrix(object));
  return matrix;
}

/** A matrix moves one object only, so another's is copied. */
export function adoptMatrix3D(object: DisplayObject, matrix: Matrix3D): void {
  attach(object, matrix.$onChange ? matrix.clone() : matrix).$onChange();
}

export function relativeMatrix3D(object: DisplayObject, space: DisplayObject): Matrix3D {
  const inverse = inverseOf(spatialWorldMatrix(space));
  if (!inverse) return null;
  const matrix = new Matrix3D();
  matrix.$set(multiply(inverse, spatialWorldMatrix(object)));
  return matrix;
}

function spatialMatrix(object: DisplayObject): number[] {
  const { z = 0, scaleZ = 1, rotationX, rotationY } = object.$depthValues ?? {};
  if (rotationX || rotationY) return tiltedMatrix(object);
  const { a, b, c, d, tx, ty } = object.$matrix;
  const values = Array.from(object.$matrix3D?.$data ?? IDENTITY);
  return Object.assign(values, { 0: a, 1: b, 2: 0, 4: c, 5: d, 6: 0, 8: 0, 9: 0, 10: scaleZ, 12: tx, 13: ty, 14: z });
}

function spatialWorldMatrix(object: DisplayObject): Matrix4 {
  return object ? Array.from(multiply(spatialWorldMatrix(object.$parent), spatialMatrix(object))) : IDENTITY;
}

function attach(object: DisplayObject, matrix: Matrix3D): Matrix3D {
  matrix.$onChange = () => {
    const m = matrix.$data;
    if (m[2] || m[6] || m[8] || m[9]) return tiltTo(object, m);
    object.$setMatrix({ a: m[0], b: m[1], c: m[4], d: m[5], tx: m[12], ty: m[13] });
    Object.assign(object.$inDepth(), { z: m[14], rotationX: 0, rotationY: 0, scaleZ: m[10] });
  };
  return (object.$matrix3D = matrix);
}
