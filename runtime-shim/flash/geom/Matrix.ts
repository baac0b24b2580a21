import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { Point } from "./Point.js";
import type { Vector3D } from "./Vector3D.js";

/** The side, in pixels, of the square in which a gradient is defined. */
const GRADIENT_SIZE = 1638.4;

export class Matrix {
  declare a: number;
  declare b: number;
  declare c: number;
  declare d: number;
  declare tx: number;
  declare ty: number;

  constructor(a: number = 1, b: number = 0, c: number = 0, d: number = 1, tx: number = 0, ty: number = 0) {
    this.a = +a;
    this.b = +b;
    this.c = +c;
    this.d = +d;
    this.tx = +tx;
    this.ty = +ty;
  }

  clone(): Matrix {
    return new Matrix(this.a, this.b, this.c, this.d, this.tx, this.ty);
  }

  copyFrom(sourceMatrix: Matrix): void {
    this.setTo(sourceMatrix.a, sourceMatrix.b, sourceMatrix.c, sourceMatrix.d, sourceMatrix.tx, sourceMatrix.ty);
  }

  setTo(aa: number, ba: number, ca: number, da: number, txa: number, tya: number): void {
    this.a = aa;
    this.b = ba;
    this.c = ca;
    this.d = da;
    this.tx = txa;
    this.ty = tya;
  }

  identity(): void {
    this.setTo(1, 0, 0, 1, 0, 0);
  }

  concat(m: Matrix): void {
    const { a, b, c, d, tx, ty } = this;
    this.setTo(
      a * m.a + b * m.c,
      a * m.b + b * m.d,
      c * m.a + d * m.c,
      c * m.b + d * m.d,
      tx * m.a + ty * m.c + m.tx,
      tx * m.b + ty * m.d + m.ty,
    );
  }

  invert(): void {
    const { a, b, c, d, tx, ty } = this;
    if (b === 0 && c === 0) {
      this.setTo(1 / a, 0, 0, 1 / d, -(1 / a) * tx, -(1 / d) * ty);
      return;
    }
    const determinant = a * d - b * c;
    if (determinant === 0) {
      this.identity();
      return;
    }
    const factor = 1 / determinant;
    this.setTo(d * factor, -b * factor, -c * factor, a * factor, 0, 0);
    this.tx = -(this.a * tx + this.c * ty);
    this.ty = -(this.b * tx + this.d * ty);
  }

  rotate(angle: number): void {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const { a, b, c, d, tx, ty } = this;
    this.setTo(
      a * cos - b * sin,
      a * sin + b * cos,
      c * cos - d * sin,
      c * sin + d * cos,
      tx * cos - ty * sin,
      tx * sin + ty * cos,
    );
  }

  scale(sx: number, sy: number): void {
    this.setTo(this.a * sx, this.b * sy, this.c * sx, this.d * sy, this.tx * sx, this.ty * sy);
  }

  translate(dx: number, dy: number): void {
    this.tx += dx;
    this.ty += dy;
  }

  createBox(scaleX: number, scaleY: number, rotation: number = 0, tx: number = 0, ty: number = 0): void {
    const cos = Math.cos(rotation);
    const sin = Math.sin(rotation);
    this.setTo(cos * scaleX, sin * scaleY, -sin * scaleX, cos * scaleY, tx, ty);
  }

  createGradientBox(width: number, height: number, rotation: number = 0, tx: number = 0, ty: number = 0): void {
    this.createBox(width / GRADIENT_SIZE, height / GRADIENT_SIZE, rotation, tx + width / 2, ty + height / 2);
  }

  transformPoint(point: Point): Point {
    return new Point(this.a * point.x + this.c * point.y + this.tx, this.b * point.x + this.d * point.y + this.ty);
  }

  deltaTransformPoint(point: Point): Point {
    return new Point(this.a * point.x + this.c * point.y, this.b * point.x + this.d * point.y);
  }

  copyRowFrom(row: uint, vector3D: Vector3D): void {
    if (row === 0) this.setTo(vector3D.x, this.b, vector3D.y, this.d, vector3D.z, this.ty);
    else if (row === 1) this.setTo(this.a, vector3D.x, this.c, vector3D.y, this.tx, vector3D.z);
  }

  copyRowTo(row: uint, vector3D: Vector3D): void {
    if (row === 0) vector3D.setTo(this.a, this.c, this.tx);
    else if (row === 1) vector3D.setTo(this.b, this.d, this.ty);
    else if (row === 2) vector3D.setTo(0, 0, 1);
  }

  /** Flash fills a row here too. */
  copyColumnFrom(column: uint, vector3D: Vector3D): void {
    this.copyRowFrom(column, vector3D);
  }

  copyColumnTo(column: uint, vector3D: Vector3D): void {
    if (column === 0) vector3D.setTo(this.a, this.b, 0);
    else if (column === 1) vector3D.setTo(this.c, this.d, 0);
    else if (column === 2) vector3D.setTo(this.tx, this.ty, 1);
  }

  toString(): string {
    return `(a=${this.a}, b=${this.b}, c=${this.c}, d=${this.d}, tx=${this.tx}, ty=${this.ty})`;
  }

  static {
    declareClass(this, "flash.geom::Matrix", {
      members: { a: "Number", b: "Number", c: "Number", d: "Number", tx: "Number", ty: "Number" },
    });
  }
}
