import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine } from "../Affine.js";
import { activePlayer } from "../current.js";
import { RADIANS_PER_DEGREE } from "../units.js";

const DEFAULT_FIELD_OF_VIEW = 55;
const DEFAULT_WIDTH = 500;

/**
 * A canvas can't draw in perspective. This is the flat matrix that agrees with the perspective at a point of the object
 * that is `depth` behind its origin: it has the right place, size and foreshortening, but parallel edges stay parallel.
 */
export function projectedMatrix(object: DisplayObject, depth = 0): Affine {
  const { z, rotationX, rotationY, scaleZ } = object.$depthValues ?? { z: 0, rotationX: 0, rotationY: 0, scaleZ: 1 };
  const { a, b, c, d, tx, ty, scaleX, scaleY } = object.$matrix;
  const [sinX, cosX] = [Math.sin(rotationX * RADIANS_PER_DEGREE), Math.cos(rotationX * RADIANS_PER_DEGREE)];
  const [sinY, cosY] = [Math.sin(rotationY * RADIANS_PER_DEGREE), Math.cos(rotationY * RADIANS_PER_DEGREE)];
  // Flash turns about x, then y, then z. The flat matrix holds the scale and the last turn.
  const turned = (across: number, down: number, away: number): number[] => {
    const x = across / scaleX || 0;
    const y = down / scaleY || 0;
    return [a * x + c * y, b * x + d * y, away];
  };
  const xAxis = turned(scaleX * cosY, 0, -scaleX * sinY);
  const yAxis = turned(scaleY * sinX * sinY, scaleY * cosX, scaleY * sinX * cosY);
  const behind = turned(depth * scaleZ * cosX * sinY, -depth * scaleZ * sinX, depth * scaleZ * cosX * cosY);

  const { focalLength, centerX, centerY } = viewpointOf(object);
  const distance = focalLength + z + behind[2];
  if (!(distance > 0)) return new Affine().set(0, 0, 0, 0, tx, ty);
  const size = focalLength / distance;
  const offX = tx + behind[0] - centerX;
  const offY = ty + behind[1] - centerY;
  const seen = ([x, y, away]: number[]): [number, number] => [
    size * (x - (offX * away) / distance),
    size * (y - (offY * away) / distance),
  ];
  return new Affine().set(...seen(xAxis), ...seen(yAxis), centerX + offX * size, centerY + offY * size);
}

/** The projection of the nearest ancestor that has one, with its centre in the coordinates of the object's parent. */
function viewpointOf(object: DisplayObject): { focalLength: number; centerX: number; centerY: number } {
  const toOwner = new Affine();
  let owner = object.$parent;
  for (; owner && !owner.$perspective; owner = owner.$parent) toOwner.compose(owner.$matrix, toOwner);
  const { width, height } = activePlayer()?.settings ?? { width: DEFAULT_WIDTH, height: DEFAULT_WIDTH };
  const { fieldOfView, centerX, centerY } = owner?.$perspective.$values ?? {
    fieldOfView: DEFAULT_FIELD_OF_VIEW,
    centerX: width / 2,
    centerY: height / 2,
  };
  toOwner.invert();
  return {
    focalLength: width / 2 / Math.tan((fieldOfView * RADIANS_PER_DEGREE) / 2),
    centerX: toOwner.mapX(centerX, centerY),
    centerY: toOwner.mapY(centerX, centerY),
  };
}
