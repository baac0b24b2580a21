import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { required } from "../../player/arguments.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { vectorOf } from "../../as3/vectors/vectorType.js";
import {
  cross,
  determinantOf,
  fromColumns,
  IDENTITY,
  inverseOf,
  type Matrix4,
  minus,
  multiply,
  perpendicular,
  rowTimes,
  scaling,
  translation,
  transposed,
  type Triple,
  unit,
} from "../../player/space/matrix4.js";
import {
  fromAxisAngle,
  fromEulerAngles,
  fromQuaternion,
  joinMatrix,
  splitMatrix,
  toAxisAngle,
  toEulerAngles,
  toQuaternion,
  turnBetween,
} from "../../player/space/rotations.js";
import { Vector3D } from "./Vector3D.js";

export class Matrix3D {
  /** Column by column, in single precision as Flash kept it. */
  $data: Float32Array = Float32Array.from(IDENTITY);
  /** Set while this is a display object's matrix. */
  $onChange: () => void = null;

  constructor(v: Vector<number> = null) {
    if (v?.length === 16) this.$data.set(v);
  }

  static interpolate(thisMat: Matrix3D, toMat: Matrix3D, percent: number): Matrix3D {
    const result = required(thisMat, "thisMat").clone();
    result.interpolateTo(toMat, percent);
    return result;
  }

  get rawData(): Vector<number> {
    return vectorOf(Number, Array.from(this.$data));
  }
  set rawData(v: Vector<number>) {
    if (v?.length === 16) this.$set(v);
  }

  get position(): Vector3D {
    return new Vector3D(this.$data[12], this.$data[13], this.$data[14]);
  }
  set position(pos: Vector3D) {
    if (pos) this.$set(tripleOf(pos), 12);
  }

  get determinant(): number {
    return Math.fround(determinantOf(this.$data));
  }

  clone(): Matrix3D {
    const copy = new Matrix3D();
    copy.$set(this.$data);
    return copy;
  }

  identity(): void {
    this.$set(IDENTITY);
  }

  transpose(): void {
    this.$set(transposed(this.$data));
  }

  invert(): boolean {
    const inverse = inverseOf(this.$data);
    if (inverse) this.$set(inverse);
    return inverse !== null;
  }

  append(lhs: Matrix3D): void {
    this.$set(multiply(required(lhs, "lhs").$data, this.$data));
  }

  prepend(rhs: Matrix3D): void {
    this.$set(multiply(this.$data, required(rhs, "rhs").$data));
  }

  appendTranslation(x: number, y: number, z: number): void {
    this.$set(multiply(translation(x, y, z), this.$data));
  }

  prependTranslation(x: number, y: number, z: number): void {
    this.$set(multiply(this.$data, translation(x, y, z)));
  }

  appendScale(xScale: number, yScale: number, zScale: number): void {
    this.$set(multiply(checkedScaling(xScale, yScale, zScale), this.$data));
  }

  prependScale(xScale: number, yScale: number, zScale: number): void {
    this.$set(multiply(this.$data, checkedScaling(xScale, yScale, zScale)));
  }

  appendRotation(degrees: number, axis: Vector3D, pivotPoint: Vector3D = null): void {
    this.$set(multiply(rotationAbout(degrees, axis, pivotPoint), this.$data));
  }

  prependRotation(degrees: number, axis: Vector3D, pivotPoint: Vector3D = null): void {
    this.$set(multiply(this.$data, rotationAbout(degrees, axis, pivotPoint)));
  }

  transformVector(v: Vector3D): Vector3D {
    return this.$transform(required(v, "vector"), 1);
  }

  deltaTransformVector(v: Vector3D): Vector3D {
    return this.$transform(required(v, "vector"), 0);
  }

  transformVectors(vin: Vector<number>, vout: Vector<number>): void {
    required(vin, "vin");
    required(vout, "vout");
    for (let index = 0; index + 2 < vin.length; index += 3) {
      const x = vin[index];
      const y = vin[index + 1];
      const z = vin[index + 2];
      for (let row = 0; row < 3; row++) vout.set(index + row, Math.fround(rowTimes(this.$data, row, x, y, z, 1)));
    }
  }

  decompose(orientationStyle: string = "eulerAngles"): Vector<Vector3D> {
    const { position, rotation, scale } = splitMatrix(this.$data);
    const parts = [position, orientationOf(orientationStyle).read(rotation), scale];
    return vectorOf(
      Vector3D,
      parts.map((part) => new Vector3D(...part.map(Math.fround))),
    );
  }

  recompose(components: Vector<Vector3D>, orientationStyle: string = "eulerAngles"): boolean {
    const [position, turn, scale] = required(components, "components");
    const orientation = orientationOf(orientationStyle);
    if (!position || !turn || !scale) return false;
    this.$set(joinMatrix({ position: tripleOf(position), rotation: orientation.build(turn), scale: tripleOf(scale) }));
    return true;
  }

  interpolateTo(toMat: Matrix3D, percent: number): void {
    const from = splitMatrix(this.$data);
    const to = splitMatrix(required(toMat, "toMat").$data);
    const mix = (start: Triple, end: Triple): Triple =>
      start.map((value, index) => value + (end[index] - value) * percent) as Triple;
    this.$set(
      joinMatrix({
        position: mix(from.position, to.position),
        rotation: turnBetween(from.rotation, to.rotation, percent),
        scale: mix(from.scale, to.scale),
      }),
    );
  }

  /** Turns the object so that its own direction `at` faces `pos`, with its own `up` towards the top of the stage. */
  pointAt(pos: Vector3D, at: Vector3D = null, up: Vector3D = null): void {
    const { position, scale } = splitMatrix(this.$data);
    const own = frameOf(at ? tripleOf(at) : [0, 1, 0], up ? tripleOf(up) : [0, 0, 1]);
    const wanted = frameOf(minus(tripleOf(required(pos, "pos")), position), [0, -1, 0]);
    const rotation = multiply(wanted, transposed(own));
    if (!rotation.some(Number.isNaN)) this.$set(joinMatrix({ position, rotation, scale }));
  }

  copyFrom(sourceMatrix3D: Matrix3D): void {
    this.$set(required(sourceMatrix3D, "source").$data);
  }

  copyToMatrix3D(dest: Matrix3D): void {
    required(dest, "dest").$set(this.$data);
  }

  copyRawDataFrom(vector: Vector<number>, index: uint = 0, transpose: boolean = false): void {
    if (required(vector, "source").length < index + 16) throwError(2004);
    const values = Array.from(IDENTITY, (_, offset) => vector[index + offset]);
    this.$set(transpose ? transposed(values) : values);
  }

  copyRawDataTo(vector: Vector<number>, index: uint = 0, transpose: boolean = false): void {
    if (required(vector, "dest").length < index + 16) vector.setLength(index + 16);
    const values = transpose ? transposed(this.$data) : this.$data;
    for (let offset = 0; offset < 16; offset++) vector[index + offset] = values[offset];
  }

  copyColumnFrom(column: uint, vector3D: Vector3D): void {
    this.$writeLine(checkedLine(column) * 4, 1, vector3D);
  }

  copyColumnTo(column: uint, vector3D: Vector3D): void {
    this.$readLine(checkedLine(column) * 4, 1, vector3D);
  }

  copyRowFrom(row: uint, vector3D: Vector3D): void {
    this.$writeLine(checkedLine(row), 4, vector3D);
  }

  copyRowTo(row: uint, vector3D: Vector3D): void {
    this.$readLine(checkedLine(row), 4, vector3D);
  }

  $set(values: Matrix4, offset = 0): void {
    this.$data.set(values, offset);
    this.$onChange?.();
  }

  private $transform({ x, y, z }: Vector3D, w: number): Vector3D {
    const component = (row: number): number => Math.fround(rowTimes(this.$data, row, x, y, z, w));
    return new Vector3D(component(0), component(1), component(2), component(3));
  }

  private $writeLine(start: number, step: number, vector: Vector3D): void {
    const { x, y, z, w } = required(vector, "vector3D");
    [x, y, z, w].forEach((value, index) => (this.$data[start + index * step] = value));
    this.$onChange?.();
  }

  private $readLine(start: number, step: number, vector: Vector3D): void {
    required(vector, "vector3D").setTo(this.$data[start], this.$data[start + step], this.$data[start + 2 * step]);
    vector.w = this.$data[start + 3 * step];
  }

  static {
    declareClass(this, "flash.geom::Matrix3D", {
      members: { rawData: "accessor __AS3__.vec::Vector.<Number>", position: "accessor flash.geom::Vector3D" },
    });
  }
}

function tripleOf({ x, y, z }: Vector3D): Triple {
  return [x, y, z];
}

function checkedLine(index: number): number {
  return index > 3 ? throwError(2004) : index;
}

function checkedScaling(x: number, y: number, z: number): Matrix4 {
  return x === 0 || y === 0 || z === 0 ? throwError(2183) : scaling(x, y, z);
}

function rotationAbout(degrees: number, axis: Vector3D, pivot: Vector3D): Matrix4 {
  const matrix = fromAxisAngle(unit(tripleOf(required(axis, "axis"))), (degrees * Math.PI) / 180).map(Math.fround);
  if (pivot)
    tripleOf(pivot).forEach(
      (value, row) => (matrix[12 + row] = value - rowTimes(matrix, row, pivot.x, pivot.y, pivot.z, 0)),
    );
  return matrix;
}

/** Three unit axes: one forwards, one as near to `up` as it can be, and one across. */
function frameOf(forwards: Triple, up: Triple): Matrix4 {
  const first = unit(forwards);
  const second = [up, [0, 0, 1], [1, 0, 0]]
    .map((hint) => perpendicular(hint as Triple, first))
    .find((axis) => !Number.isNaN(axis[0]));
  return fromColumns(first, second ?? first, cross(first, second ?? first));
}

function orientationOf(style: string): { read(rotation: Matrix4): number[]; build(turn: Vector3D): Matrix4 } {
  switch (required(style, "orientationStyle")) {
    case "eulerAngles":
      return { read: toEulerAngles, build: (turn) => fromEulerAngles(tripleOf(turn)) };
    case "axisAngle":
      return { read: toAxisAngle, build: (turn) => fromAxisAngle(tripleOf(turn), turn.w) };
    case "quaternion":
      return {
        read: toQuaternion,
        build: ({ x, y, z, w }) =>
          Math.abs(Math.hypot(x, y, z, w) - 1) < 1e-3 ? fromQuaternion([x, y, z, w]) : throwError(2004),
      };
    default:
      return throwError(2187, style);
  }
}
