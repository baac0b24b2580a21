import { declareClass } from "../../as3/classes/declareClass.js";
import { Affine, type AffineValues } from "../../player/Affine.js";
import { required } from "../../player/arguments.js";
import { activePlayer } from "../../player/current.js";
import { tiltedMatrix, tiltTo } from "../../player/space/depth.js";
import { IDENTITY, inverseOf, type Matrix4, multiply } from "../../player/space/matrix4.js";
import type { ColorValues } from "../../player/Tint.js";
import { TWIPS_PER_PIXEL } from "../../player/units.js";
import type { DisplayObject } from "../display/DisplayObject.js";
import { ColorTransform } from "./ColorTransform.js";
import { Matrix } from "./Matrix.js";
import { Matrix3D } from "./Matrix3D.js";
import { PerspectiveProjection, reproject } from "./PerspectiveProjection.js";
import { Rectangle } from "./Rectangle.js";

const SAMPLES_PER_PIXEL: Record<string, number> = { low: 1, medium: 2, high: 4, best: 4 };

/**
 * @partial matrix3D: one that turns the object out of its plane loses its skew, and is drawn as `rotationY` is
 * @partial perspectiveProjection: sets the places and sizes of the objects under it, but their edges don't converge
 */
export class Transform {
  $object: DisplayObject;

  constructor(displayObject: DisplayObject) {
    this.$object = arguments.length > 0 ? required(displayObject, "displayObject") : null;
  }

  get matrix(): Matrix {
    return this.$object.$depthValues ? null : matrixOf(this.$object.$matrix);
  }
  set matrix(value: Matrix) {
    if (value) {
      detachMatrix3D(this.$object);
      this.$object.$setMatrix(value);
    } else this.$object.$inDepth();
  }

  get matrix3D(): Matrix3D {
    const object = this.$object;
    if (!object.$depthValues) return null;
    if (!object.$matrix3D) attachMatrix3D(object, new Matrix3D());
    object.$matrix3D.$data.set(spatialMatrix(object));
    return object.$matrix3D;
  }
  set matrix3D(m: Matrix3D) {
    if (m) {
      detachMatrix3D(this.$object);
      attachMatrix3D(this.$object, m.$onChange ? m.clone() : m).$onChange();
    } else if (this.$object.$depthValues) this.matrix = new Matrix();
  }

  get colorTransform(): ColorTransform {
    return colorTransformOf(this.$object.$getColorTransform());
  }
  set colorTransform(value: ColorTransform) {
    this.$object.$setColorTransform(required(value, "colorTransform"));
  }

  get concatenatedColorTransform(): ColorTransform {
    return colorTransformOf(this.$object.$concatenatedColor());
  }

  get concatenatedMatrix(): Matrix {
    const object = this.$object;
    if (object.$parent && object.$stage()) return matrixOf(object.$worldMatrix(new Affine()));
    // With no stage above it, Flash gives the object's own matrix in twips per anti-aliasing sample.
    const quality = activePlayer()?.stage?.quality.toLowerCase() ?? "high";
    const scale = TWIPS_PER_PIXEL / (SAMPLES_PER_PIXEL[quality] ?? parseInt(quality));
    const matrix = matrixOf(object.$matrix);
    matrix.scale(scale, scale);
    return matrix;
  }

  get pixelBounds(): Rectangle {
    const bounds = this.$object.$drawnBounds();
    return bounds.isEmpty
      ? new Rectangle()
      : new Rectangle(bounds.roundOut().xMin, bounds.yMin, bounds.width, bounds.height);
  }

  get perspectiveProjection(): PerspectiveProjection {
    const object = this.$object;
    const stage = object.$stage();
    if (!object.$perspective && stage && (object === stage || object.$loaderInfo)) {
      object.$perspective = new PerspectiveProjection();
      if (object !== stage)
        Object.assign(object.$perspective.$values, { centerX: stage.stageWidth / 2, centerY: stage.stageHeight / 2 });
    }
    return (
      object.$perspective &&
      Object.assign(new PerspectiveProjection(), { $values: object.$perspective.$values, $owner: object })
    );
  }
  set perspectiveProjection(pm: PerspectiveProjection) {
    this.$object.$perspective = pm ? Object.assign(new PerspectiveProjection(), { $values: { ...pm.$values } }) : null;
    reproject(this.$object);
  }

  getRelativeMatrix3D(relativeTo: DisplayObject): Matrix3D {
    const inverse = inverseOf(spatialWorldMatrix(required(relativeTo, "relativeTo")));
    return this.$object.$depthValues && inverse
      ? matrix3DOf(multiply(inverse, spatialWorldMatrix(this.$object)))
      : null;
  }

  static {
    declareClass(this, "flash.geom::Transform", {
      members: {
        matrix: "accessor flash.geom::Matrix",
        matrix3D: "accessor flash.geom::Matrix3D",
        colorTransform: "accessor flash.geom::ColorTransform",
        perspectiveProjection: "accessor flash.geom::PerspectiveProjection",
      },
    });
  }
}

function matrixOf({ a, b, c, d, tx, ty }: AffineValues): Matrix {
  return new Matrix(a, b, c, d, tx, ty);
}

function matrix3DOf(values: Matrix4): Matrix3D {
  const matrix = new Matrix3D();
  matrix.$set(values);
  return matrix;
}

function colorTransformOf(color: ColorValues): ColorTransform {
  return new ColorTransform(
    color.redMultiplier,
    color.greenMultiplier,
    color.blueMultiplier,
    color.alphaMultiplier,
    color.redOffset,
    color.greenOffset,
    color.blueOffset,
    color.alphaOffset,
  );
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

/** From now on a change to the matrix moves the object. */
function attachMatrix3D(object: DisplayObject, matrix: Matrix3D): Matrix3D {
  matrix.$onChange = () => {
    const m = matrix.$data;
    if (m[2] || m[6] || m[8] || m[9]) return tiltTo(object, m);
    object.$setMatrix({ a: m[0], b: m[1], c: m[4], d: m[5], tx: m[12], ty: m[13] });
    Object.assign(object.$inDepth(), { z: m[14], rotationX: 0, rotationY: 0, scaleZ: m[10] });
  };
  return (object.$matrix3D = matrix);
}

function detachMatrix3D(object: DisplayObject): void {
  if (object.$matrix3D) object.$matrix3D.$onChange = null;
  object.$matrix3D = object.$depthValues = null;
}
