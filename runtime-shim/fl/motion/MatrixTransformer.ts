import { declareClass } from "../../as3/classes/declareClass.js";
import type { Matrix } from "../../flash/geom/Matrix.js";
import { Point } from "../../flash/geom/Point.js";
import { RADIANS_PER_DEGREE } from "../../player/units.js";

function setXAxis(m: Matrix, length: number, angle: number): void {
  m.a = length * Math.cos(angle);
  m.b = length * Math.sin(angle);
}

function setYAxis(m: Matrix, length: number, angle: number): void {
  m.c = -length * Math.sin(angle);
  m.d = length * Math.cos(angle);
}

/** Reads and sets a matrix as two axes. A scale is an axis's length; skewY turns the x axis, and skewX the y axis. */
export class MatrixTransformer {
  static getScaleX(m: Matrix): number {
    return Math.sqrt(m.a * m.a + m.b * m.b);
  }

  static setScaleX(m: Matrix, scaleX: number): void {
    setXAxis(m, scaleX, MatrixTransformer.getSkewYRadians(m));
  }

  static getScaleY(m: Matrix): number {
    return Math.sqrt(m.c * m.c + m.d * m.d);
  }

  static setScaleY(m: Matrix, scaleY: number): void {
    setYAxis(m, scaleY, MatrixTransformer.getSkewXRadians(m));
  }

  static getSkewXRadians(m: Matrix): number {
    return Math.atan2(-m.c, m.d);
  }

  static setSkewXRadians(m: Matrix, skewX: number): void {
    setYAxis(m, MatrixTransformer.getScaleY(m), skewX);
  }

  static getSkewYRadians(m: Matrix): number {
    return Math.atan2(m.b, m.a);
  }

  static setSkewYRadians(m: Matrix, skewY: number): void {
    setXAxis(m, MatrixTransformer.getScaleX(m), skewY);
  }

  static getRotationRadians(m: Matrix): number {
    return MatrixTransformer.getSkewYRadians(m);
  }

  static setRotationRadians(m: Matrix, rotation: number): void {
    const turn = rotation - MatrixTransformer.getSkewYRadians(m);
    MatrixTransformer.setSkewXRadians(m, MatrixTransformer.getSkewXRadians(m) + turn);
    MatrixTransformer.setSkewYRadians(m, rotation);
  }

  static getSkewX(m: Matrix): number {
    return MatrixTransformer.getSkewXRadians(m) / RADIANS_PER_DEGREE;
  }

  static setSkewX(m: Matrix, skewX: number): void {
    MatrixTransformer.setSkewXRadians(m, skewX * RADIANS_PER_DEGREE);
  }

  static getSkewY(m: Matrix): number {
    return MatrixTransformer.getSkewYRadians(m) / RADIANS_PER_DEGREE;
  }

  static setSkewY(m: Matrix, skewY: number): void {
    MatrixTransformer.setSkewYRadians(m, skewY * RADIANS_PER_DEGREE);
  }

  static getRotation(m: Matrix): number {
    return MatrixTransformer.getRotationRadians(m) / RADIANS_PER_DEGREE;
  }

  static setRotation(m: Matrix, rotation: number): void {
    MatrixTransformer.setRotationRadians(m, rotation * RADIANS_PER_DEGREE);
  }

  static rotateAroundInternalPoint(m: Matrix, x: number, y: number, angleDegrees: number): void {
    const pivot = m.transformPoint(new Point(x, y));
    MatrixTransformer.rotateAroundExternalPoint(m, pivot.x, pivot.y, angleDegrees);
  }

  static rotateAroundExternalPoint(m: Matrix, x: number, y: number, angleDegrees: number): void {
    m.translate(-x, -y);
    m.rotate(angleDegrees * RADIANS_PER_DEGREE);
    m.translate(x, y);
  }

  static matchInternalPointWithExternal(m: Matrix, internalPoint: Point, externalPoint: Point): void {
    const { x, y } = externalPoint.subtract(m.transformPoint(internalPoint));
    m.translate(x, y);
  }

  static {
    declareClass(this, "fl.motion::MatrixTransformer");
  }
}
