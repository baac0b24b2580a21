import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import type { Layer } from "./layers.js";

/** What the stage's renderer remembers of a display object from one frame to the next. */
export class RenderNode {
  /** From the object's coordinates to the canvas's. */
  readonly matrix = new Affine();
  /** What it covers on the canvas, with its children and filters. */
  readonly bounds = new Bounds();
  /** The `$version` and `$contentVersion()` last seen. */
  version = -1;
  contentVersion = -1;
  /** Goes up when the object's content or a descendant changes: when a bitmap of it goes stale. */
  appearance = 0;
  /** What the children that were removed since the last frame covered. */
  vacated: Bounds = null;
  /** From the coordinates of its mask's parent to the canvas's. */
  maskSpace: Affine = null;
  visiting = false;
  /** Of a mask: the last update that found it changed. Several objects may share it, and only the first sees that. */
  changedInUpdate = -1;
  layer: Layer = null;

  vacate(child: RenderNode): void {
    (this.vacated ??= new Bounds()).add(child.bounds);
  }
}
