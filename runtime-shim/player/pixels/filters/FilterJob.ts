import type { Position, Region } from "../region.js";
import type { Surface } from "../Surface.js";

/** An image for a filter to change in place. It is transparent, and already has the filter's padding. */
export interface FilterJob {
  image: Surface;
  /** The part of the image that the source fills. */
  input: Region;
  /** Where the corner of what was asked to be filtered lies. */
  origin: Position;
  /** The image's pixels per stage pixel. */
  scaleX: number;
  scaleY: number;
}
