import {
  columnOf,
  cross,
  dot,
  fromColumns,
  type Matrix4,
  perpendicular,
  scaled,
  type Triple,
  unit,
} from "./matrix4.js";

export type Quaternion = [x: number, y: number, z: number, w: number];

/** A transform as a scaling, then a rotation, then a move. */
export interface Parts {
  position: Triple;
  rotation: Matrix4;
  scale: Triple;
}

/** Any skew is lost, and a mirroring goes into the z scale. */
export function splitMatrix(m: Matrix4): Parts {
  const x = unit(columnOf(m, 0));
  const y = perpendicular(columnOf(m, 1), x);
  const axes: [Triple, Triple, Triple] = [x, y, cross(x, y)];
  const scale = axes.map((axis, index) =>
    Number.isNaN(axis[0]) ? Math.hypot(...columnOf(m, index)) : dot(axis, columnOf(m, index)),
  );
  const rotation = Number.isNaN(y[0]) ? fromQuaternion([0, 0, 0, 1]) : fromColumns(...axes);
  return { position: columnOf(m, 3), rotation, scale: scale as Triple };
}

export function joinMatrix({ position, rotation, scale }: Parts): number[] {
  const [x, y, z] = scale.map((factor, index) => scaled(columnOf(rotation, index), factor));
  return fromColumns(x, y, z, position);
}

export function fromQuaternion([x, y, z, w]: Quaternion): number[] {
  return fromColumns(
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)],
  );
}

export function toQuaternion(m: Matrix4): Quaternion {
  // Row n holds four times the quaternion times its own component n; the largest loses the least precision.
  const rows = [
    [1 + m[0] - m[5] - m[10], m[1] + m[4], m[2] + m[8], m[6] - m[9]],
    [m[1] + m[4], 1 - m[0] + m[5] - m[10], m[6] + m[9], m[8] - m[2]],
    [m[2] + m[8], m[6] + m[9], 1 - m[0] - m[5] + m[10], m[1] - m[4]],
    [m[6] - m[9], m[8] - m[2], m[1] - m[4], 1 + m[0] + m[5] + m[10]],
  ];
  const best =
    rows[3][3] > 1 ? 3 : [0, 1, 2].reduce((most, index) => (rows[index][index] > rows[most][most] ? index : most));
  return rows[best].map((value) => value / (2 * Math.sqrt(rows[best][best]))) as Quaternion;
}

export function fromAxisAngle(axis: Triple, radians: number): number[] {
  return fromQuaternion([...scaled(axis, Math.sin(radians / 2)), Math.cos(radians / 2)]);
}

export function toAxisAngle(m: Matrix4): Quaternion {
  const [x, y, z, w] = toQuaternion(m);
  const sine = Math.hypot(x, y, z);
  return sine === 0 ? [0, 0, 0, 0] : [x / sine, y / sine, z / sine, 2 * Math.atan2(sine, w)];
}

/** Turns about x, then y, then z. */
export function fromEulerAngles(angles: Triple): number[] {
  const [sx, sy, sz] = angles.map(Math.sin);
  const [cx, cy, cz] = angles.map(Math.cos);
  return fromColumns(
    [cy * cz, cy * sz, -sy],
    [sx * sy * cz - cx * sz, sx * sy * sz + cx * cz, sx * cy],
    [cx * sy * cz + sx * sz, cx * sy * sz - sx * cz, cx * cy],
  );
}

export function toEulerAngles(m: Matrix4): Triple {
  if (Math.abs(m[2]) >= 1 - 1e-12) return [Math.atan2(-m[9], m[5]), (-Math.sign(m[2]) * Math.PI) / 2, 0];
  return [Math.atan2(m[6], m[10]), Math.asin(-m[2]), Math.atan2(m[1], m[0])];
}

/** The rotation that lies `share` of the shortest way from one to another. */
export function turnBetween(from: Matrix4, to: Matrix4, share: number): number[] {
  const start = toQuaternion(from);
  const end = toQuaternion(to);
  const cosine = start.reduce((sum, value, index) => sum + value * end[index], 0);
  const angle = Math.acos(Math.min(1, Math.abs(cosine)));
  const weight = (part: number): number => (angle < 1e-6 ? part : Math.sin(part * angle) / Math.sin(angle));
  return fromQuaternion(
    start.map(
      (value, index) => value * weight(1 - share) + end[index] * weight(share) * (cosine < 0 ? -1 : 1),
    ) as Quaternion,
  );
}
