import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { required } from "../../player/arguments.js";
import type { DisplayObject } from "../display/DisplayObject.js";
import { Matrix3D } from "./Matrix3D.js";
import { Point } from "./Point.js";

/** The width that a projection assumes while it belongs to nothing on a stage. */
const DEFAULT_WIDTH = 500;

export interface Perspective {
  fieldOfView: number;
  centerX: number;
  centerY: number;
}

export class PerspectiveProjection {
  /** Shared with the owner, so that changes reach it. */
  $values: Perspective = { fieldOfView: 55, centerX: DEFAULT_WIDTH / 2, centerY: DEFAULT_WIDTH / 2 };
  $owner: DisplayObject = null;

  get fieldOfView(): number {
    return this.$values.fieldOfView;
  }
  set fieldOfView(fieldOfViewAngleInDegrees: number) {
    if (fieldOfViewAngleInDegrees <= 0 || fieldOfViewAngleInDegrees >= 180) throwError(2182);
    this.$values.fieldOfView = +fieldOfViewAngleInDegrees;
    reproject(this.$owner);
  }

  get focalLength(): number {
    return Math.fround(this.$halfWidth() * Math.fround(Math.tan(((180 - this.$values.fieldOfView) * Math.PI) / 360)));
  }
  set focalLength(value: number) {
    if (value <= 0) throwError(2186, value);
    this.$values.fieldOfView = (Math.atan(this.$halfWidth() / value) * 360) / Math.PI;
    reproject(this.$owner);
  }

  get projectionCenter(): Point {
    return new Point(this.$values.centerX, this.$values.centerY);
  }
  set projectionCenter(p: Point) {
    this.$values.centerX = required(p, "point").x;
    this.$values.centerY = p.y;
    reproject(this.$owner);
  }

  toMatrix3D(): Matrix3D {
    const { focalLength } = this;
    const matrix = new Matrix3D();
    matrix.$set([focalLength, 0, 0, 0, 0, focalLength, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]);
    return matrix;
  }

  private $halfWidth(): number {
    const stage = this.$owner?.$stage();
    return (stage && stage !== this.$owner ? stage.stageWidth : DEFAULT_WIDTH) / 2;
  }

  static {
    declareClass(this, "flash.geom::PerspectiveProjection", {
      members: { projectionCenter: "accessor flash.geom::Point" },
    });
  }
}

/** Has the objects under a projection placed and drawn again. */
export function reproject(owner: DisplayObject): void {
  if (!owner) return;
  owner.$version++;
  owner.$invalidate();
}
