import { declareClass } from "../../as3/classes/declareClass.js";
import { required } from "../../player/arguments.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { rowTimes } from "../../player/space/matrix4.js";
import { Matrix3D } from "./Matrix3D.js";
import type { Vector3D } from "./Vector3D.js";

export class Utils3D {
  static projectVector(m: Matrix3D, v: Vector3D): Vector3D {
    const projected = required(m, "matrix").transformVector(v);
    projected.project();
    return projected;
  }

  static projectVectors(
    m: Matrix3D,
    verts: Vector<number>,
    projectedVerts: Vector<number>,
    uvts: Vector<number>,
  ): void {
    const data = required(m, "matrix").$data;
    const count = Math.floor(required(verts, "verts").length / 3);
    if (required(projectedVerts, "projectedVerts").length < count * 2) projectedVerts.setLength(count * 2);
    if (required(uvts, "uvts").length < count * 3) uvts.setLength(count * 3);
    for (let index = 0; index < count; index++) {
      const x = verts[index * 3];
      const y = verts[index * 3 + 1];
      const z = verts[index * 3 + 2];
      const t = 1 / rowTimes(data, 3, x, y, z, 1);
      projectedVerts[index * 2] = rowTimes(data, 0, x, y, z, 1) * t;
      projectedVerts[index * 2 + 1] = rowTimes(data, 1, x, y, z, 1) * t;
      uvts[index * 3 + 2] = t;
    }
  }

  static pointTowards(
    percent: number,
    mat: Matrix3D,
    pos: Vector3D,
    at: Vector3D = null,
    up: Vector3D = null,
  ): Matrix3D {
    const facing = required(mat, "mat").clone();
    facing.pointAt(pos, at, up);
    return Matrix3D.interpolate(mat, facing, percent);
  }

  static {
    declareClass(this, "flash.geom::Utils3D");
  }
}
