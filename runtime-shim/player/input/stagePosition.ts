import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine } from "../Affine.js";
import { roundToTwips } from "../units.js";

/** One coordinate of an event's local point, on the stage. */
export function stagePosition(target: Partial<DisplayObject>, x: number, y: number, axis: "x" | "y"): number {
  if (Number.isNaN(axis === "x" ? x : y)) return NaN;
  const matrix = target?.$worldMatrix?.(new Affine());
  if (!matrix) return 0;
  return roundToTwips(axis === "x" ? matrix.mapX(x, y || 0) : matrix.mapY(x || 0, y));
}
