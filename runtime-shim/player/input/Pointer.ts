import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { InteractiveObject } from "../../flash/display/InteractiveObject.js";
import type { Stage } from "../../flash/display/Stage.js";
import { Point } from "../../flash/geom/Point.js";
import { Affine } from "../Affine.js";
import { isWithin } from "../list/children.js";
import { roundToTwips } from "../units.js";

export type Crossing = "out" | "rollOut" | "rollOver" | "over";

/** The keys that are held. */
export interface Modifiers {
  ctrlKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
}

/** Sets `point` to where a position in the viewport lies on the stage. */
export function moveOnStage(point: { x: number; y: number }, stage: Stage, viewportX: number, viewportY: number): void {
  const { a, d, tx, ty } = stage.$view;
  point.x = roundToTwips((viewportX - tx) / a);
  point.y = roundToTwips((viewportY - ty) / d);
}

export function localPoint(object: DisplayObject, { x, y }: { x: number; y: number }): Point {
  const matrix = object.$worldMatrix(new Affine()).invert();
  return new Point(roundToTwips(matrix.mapX(x, y)), roundToTwips(matrix.mapY(x, y)));
}

/** Reports, in Flash's order, what a pointer leaves and enters. Null stands for the bare stage, or for outside it. */
export function cross(
  from: InteractiveObject,
  to: InteractiveObject,
  report: (crossing: Crossing, target: InteractiveObject, related: InteractiveObject) => void,
): void {
  const entered = onlyAround(to, from);
  const left = onlyAround(from, to);
  if (from) report("out", from, to);
  for (const object of left) report("rollOut", object, to);
  for (const object of entered) report("rollOver", object, from);
  if (to) report("over", to, from);
}

/** An object and its ancestors below the stage, up to the first that holds `other` too. */
function onlyAround(object: DisplayObject, other: DisplayObject): InteractiveObject[] {
  const chain: InteractiveObject[] = [];
  for (let each = object; each && each.$stage() !== each && !isWithin(other, each); each = each.$parent) {
    chain.push(each as InteractiveObject);
  }
  return chain;
}
