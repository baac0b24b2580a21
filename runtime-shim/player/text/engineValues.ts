import { throwError } from "../../as3/errors/flashError.js";

export const BASELINES = ["roman", "ascent", "descent", "ideographicTop", "ideographicCenter", "ideographicBottom"];
export const ROTATIONS = ["rotate0", "rotate90", "rotate180", "rotate270", "auto"];

/** Throws #2004 for a number outside the limits. */
export function within(value: number, least: number, most: number = Infinity): number {
  return +value >= least && +value <= most ? +value : throwError(2004);
}
