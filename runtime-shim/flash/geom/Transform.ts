import { declareClass } from "../../as3/classes/declareClass.js";
import { Affine, type AffineValues } from "../../player/Affine.js";
import { required } from "../../player/arguments.js";
import { activePlayer } from "../../player/current.js";
import { adoptMatrix3D, liveMatrix3D, relativeMatrix3D } from "../../player/space/objectMatrix.js";
import type { ColorValues } from "../../player/Tint.js";
import { TWIPS_PER_PIXEL } from "../../player/units.js";
import type { DisplayObject } from "../display/DisplayObject.js";
import { ColorTransform } from "./ColorTransform.js";
import { Matrix } from "./Matrix.js";
import type { Matrix3D } from "./Matrix3D.js";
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
    return this.$object.$depthValues && liveMatrix3D(this.$object);
  }
  set matrix3D(m: Matrix3D) {
    if (m) {
      detachMatrix3D(this.$object);
      adoptMatrix3D(this.$object, m);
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
    required(relativeTo, "relativeTo");
    return this.$object.$depthValues && relativeMatrix3D(this.$object, relativeTo);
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

function detachMatrix3D(object: DisplayObject): void {
  if (object.$matrix3D) object.$matrix3D.$onChange = null;
  object.$matrix3D = object.$depthValues = null;
}
