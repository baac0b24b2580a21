import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Affine, IDENTITY } from "../Affine.js";
import { roundToTwips } from "../units.js";
import { placeIn, worldMatrix } from "./geometry.js";

const scratch = /* @__PURE__ */ new Affine();

/** A point on the stage, followed down the display list. */
export class Probe {
  /** The point in the coordinates of the object last entered. */
  x: number;
  y: number;
  private readonly stageX: number;
  private readonly stageY: number;
  /** The masks being tested, since an object may be masked by one that contains it. */
  private readonly masks: DisplayObject[] = [];

  constructor(stageX: number, stageY: number) {
    this.x = this.stageX = stageX;
    this.y = this.stageY = stageY;
  }

  /** Moves to an object's coordinates from the stage's. Null is the stage. */
  moveTo(object: DisplayObject): this {
    this.unmap(worldMatrix(object, scratch), this.stageX, this.stageY);
    return this;
  }

  /** Moves into a child from a point in its parent. False when its mask or scrollRect hides the point. */
  enter(child: DisplayObject, parentX: number, parentY: number): boolean {
    if (child.$mask && !this.isInMask(child.$mask)) return false;
    this.unmap(placeIn(scratch, IDENTITY, child), parentX, parentY);
    return !child.$scrollRect || child.$scrollRect.contains(this.x, this.y);
  }

  /** Whether the point is on what the object draws, wherever the object is. */
  touches(object: DisplayObject, onlyVisible: boolean): boolean {
    this.moveTo(object.$parent);
    return this.touchesChild(object, this.x, this.y, onlyVisible);
  }

  touchesChild(child: DisplayObject, parentX: number, parentY: number, onlyVisible: boolean): boolean {
    if (!this.enter(child, parentX, parentY)) return false;
    const { x, y } = this;
    if (child.$hitsContent(roundToTwips(x), roundToTwips(y))) return true;
    const children = child.$children;
    for (let i = children ? children.length - 1 : -1; i >= 0; i--) {
      const each = children[i];
      if (each.$maskee || (onlyVisible && !each.$visible)) continue;
      if (this.touchesChild(each, x, y, onlyVisible)) return true;
    }
    return false;
  }

  /** Adds to `found` each visible descendant whose own content is under the point, from the back. */
  collect(parent: DisplayObject, x: number, y: number, found: DisplayObject[]): void {
    for (const child of parent.$children ?? []) {
      if (!child.$visible || child.$maskee || !this.enter(child, x, y)) continue;
      if (child.$hitsContent(roundToTwips(this.x), roundToTwips(this.y))) found.push(child);
      this.collect(child, this.x, this.y, found);
    }
  }

  private isInMask(mask: DisplayObject): boolean {
    if (this.masks.includes(mask)) return true;
    this.masks.push(mask);
    const inside = this.touches(mask, false);
    this.masks.pop();
    return inside;
  }

  private unmap(matrix: Affine, x: number, y: number): void {
    // Nothing is under a point when the matrix flattens it.
    if (matrix.determinant === 0) x = y = NaN;
    matrix.invert();
    this.x = matrix.mapX(x, y);
    this.y = matrix.mapY(x, y);
  }
}
