import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { vectorOf } from "../../runtime-shim/as3/vectors/vectorType.js";
import { Sprite } from "../../runtime-shim/flash/display/Sprite.js";
import { ColorTransform } from "../../runtime-shim/flash/geom/ColorTransform.js";
import { Matrix } from "../../runtime-shim/flash/geom/Matrix.js";
import { Matrix3D } from "../../runtime-shim/flash/geom/Matrix3D.js";
import { PerspectiveProjection } from "../../runtime-shim/flash/geom/PerspectiveProjection.js";
import { Point } from "../../runtime-shim/flash/geom/Point.js";
import { Rectangle } from "../../runtime-shim/flash/geom/Rectangle.js";
import { Utils3D } from "../../runtime-shim/flash/geom/Utils3D.js";
import { Vector3D } from "../../runtime-shim/flash/geom/Vector3D.js";

const expectNear = (actual, expected) =>
  Array.from(expected).forEach((value, index) => expect(actual[index]).toBeCloseTo(value, 3));
const xyz = ({ x, y, z }) => [x, y, z];

describe("in the plane", () => {
  test("a rectangle holds its top left edges only, and an empty one adds nothing to a union", () => {
    const box = new Rectangle(1, 2, 3, 4);
    expect([box.contains(1, 2), box.contains(4, 2), box.intersects(new Rectangle(4, 2, 5, 5))]).toEqual([
      true,
      false,
      false,
    ]);
    expect(`${box.union(new Rectangle(50, 50, 0, 9))}`).toBe("(x=1, y=2, w=3, h=4)");
    expect(`${box.intersection(new Rectangle(3, 0, 9, 3))}`).toBe("(x=3, y=2, w=1, h=1)");
    box.left = 0;
    expect(box.right).toBe(4);
  });

  test("a matrix inverts, and one with no inverse becomes the identity", () => {
    const matrix = new Matrix(1, 2, 3, 4, 5, 6);
    const moved = matrix.transformPoint(new Point(7, 8));
    matrix.invert();
    expect(`${matrix.transformPoint(moved)}`).toBe("(x=7, y=8)");
    matrix.setTo(1, 2, 2, 4, 9, 9);
    matrix.invert();
    expect(matrix).toEqual(new Matrix());
  });

  test("concat applies the second colour transform first", () => {
    const color = new ColorTransform(0.5, 1, 1, 1, 10);
    color.concat(new ColorTransform(0.5, 1, 1, 1, 100));
    expect([color.redMultiplier, color.redOffset]).toEqual([0.25, 60]);
  });
});

describe("in space", () => {
  const angle = fc.integer({ min: -180, max: 180 });
  const matrices = fc.tuple(angle, angle, angle, fc.integer({ min: 1, max: 5 })).map(([x, y, z, size]) => {
    const matrix = new Matrix3D();
    matrix.appendScale(size, 2, 0.5);
    matrix.appendRotation(x, Vector3D.X_AXIS);
    matrix.appendRotation(y, Vector3D.Y_AXIS);
    matrix.appendRotation(z, Vector3D.Z_AXIS);
    matrix.appendTranslation(x, 2, 3);
    return matrix;
  });

  test.each(["eulerAngles", "axisAngle", "quaternion"])("recompose undoes decompose in %s", (style) => {
    const property = fc.property(matrices, (matrix) => {
      const rebuilt = new Matrix3D();
      rebuilt.recompose(matrix.decompose(style), style);
      expectNear(rebuilt.rawData, matrix.rawData);
    });
    fc.assert(property, { seed: 1 });
  });

  test("a matrix times its inverse is the identity", () => {
    const property = fc.property(matrices, (matrix) => {
      const inverse = matrix.clone();
      inverse.invert();
      matrix.append(inverse);
      expectNear(matrix.rawData, new Matrix3D().rawData);
    });
    fc.assert(property, { seed: 1 });
  });

  test("a rotation leaves its pivot alone, and interpolates by angle", () => {
    const matrix = new Matrix3D();
    matrix.appendRotation(90, Vector3D.Z_AXIS, new Vector3D(1, 1, 0));
    expectNear(xyz(matrix.transformVector(new Vector3D(1, 1, 0))), [1, 1, 0]);
    expectNear(xyz(Matrix3D.interpolate(new Matrix3D(), matrix, 0.5).deltaTransformVector(Vector3D.X_AXIS)), [
      Math.SQRT1_2,
      Math.SQRT1_2,
      0,
    ]);
  });

  test("pointAt turns the given direction to the target", () => {
    const matrix = new Matrix3D();
    matrix.pointAt(new Vector3D(3, 0, 4), Vector3D.Z_AXIS, Vector3D.Y_AXIS);
    expectNear(xyz(matrix.deltaTransformVector(Vector3D.Z_AXIS)), [0.6, 0, 0.8]);
  });

  test("projection divides by depth", () => {
    const projection = new PerspectiveProjection();
    projection.focalLength = 100;
    const [points, uvts] = [vectorOf(Number, []), vectorOf(Number, [])];
    Utils3D.projectVectors(projection.toMatrix3D(), vectorOf(Number, [10, 20, 200]), points, uvts);
    expectNear([...points, uvts[2]], [5, 10, 0.005]);
    expect(() => (projection.fieldOfView = 180)).toThrow("#2182");
  });

  test("a 3D property gives an object a matrix3D that agrees with it", () => {
    const sprite = Object.assign(new Sprite(), { x: 3, z: 7, scaleX: 2, rotationY: 30, rotationX: 20, rotation: 10 });
    const expected = new Matrix3D();
    expected.appendScale(2, 1, 1);
    expected.appendRotation(20, Vector3D.X_AXIS);
    expected.appendRotation(30, Vector3D.Y_AXIS);
    expected.appendRotation(10, Vector3D.Z_AXIS);
    expected.appendTranslation(3, 0, 7);
    expect(sprite.transform.matrix).toBe(null);
    expectNear(sprite.transform.matrix3D.rawData, expected.rawData);

    const other = new Sprite();
    other.transform = sprite.transform;
    expectNear(
      [other.x, other.z, other.scaleX, other.rotationX, other.rotationY, other.rotation],
      [3, 7, 2, 20, 30, 10],
    );
  });

  test("turns of a matrix3D add up, through a quarter and a half turn", () => {
    const [sprite, expected] = [Object.assign(new Sprite(), { z: 0 }), new Matrix3D()];
    for (let step = 0; step < 14; step++) {
      for (const matrix of [sprite.transform.matrix3D, expected]) matrix.appendRotation(30, Vector3D.Y_AXIS);
      expectNear(sprite.transform.matrix3D.rawData, expected.rawData);
    }
    expect(sprite.rotationY).toBeCloseTo(60, 2);
  });

  test("an object follows its matrix3D, and then has no flat matrix", () => {
    const sprite = new Sprite();
    sprite.transform.matrix3D = new Matrix3D();
    sprite.transform.matrix3D.appendTranslation(4, 5, 6);
    expect([sprite.x, sprite.y, sprite.z, sprite.transform.matrix]).toEqual([4, 5, 6, null]);
    sprite.transform.matrix3D = null;
    expect(sprite.transform.matrix).toEqual(new Matrix());
  });
});
