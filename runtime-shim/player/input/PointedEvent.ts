import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine } from "../Affine.js";
import { roundToTwips } from "../units.js";
import { ModifiedEvent } from "./ModifiedEvent.js";

/** What the events of the mouse, of touches and of gestures share. */
export class PointedEvent extends ModifiedEvent {
  $localX = NaN;
  $localY = NaN;

  get localX(): number {
    return this.$localX;
  }

  set localX(value: number) {
    this.$localX = +value;
  }

  get localY(): number {
    return this.$localY;
  }

  set localY(value: number) {
    this.$localY = +value;
  }

  get stageX(): number {
    return stagePosition(this.$target, this.$localX, this.$localY, "x");
  }

  get stageY(): number {
    return stagePosition(this.$target, this.$localX, this.$localY, "y");
  }
}

/** One coordinate of an event's local point, on the stage. */
export function stagePosition(target: DisplayObject, x: number, y: number, axis: "x" | "y"): number {
  if (Number.isNaN(axis === "x" ? x : y)) return NaN;
  const matrix = target?.$worldMatrix?.(new Affine());
  if (!matrix) return 0;
  return roundToTwips(axis === "x" ? matrix.mapX(x, y || 0) : matrix.mapY(x || 0, y));
}
