import type { Sprite } from "../../flash/display/Sprite.js";
import type { Rectangle } from "../../flash/geom/Rectangle.js";
import { Affine } from "../Affine.js";
import { Bounds } from "../Bounds.js";
import { worldMatrix } from "../list/geometry.js";
import { clamp, roundToTwips } from "../units.js";

interface StagePoint {
  readonly x: number;
  readonly y: number;
}

/** A sprite that follows the mouse or a finger. */
export class Drag {
  readonly sprite: Sprite;
  private readonly pointer: StagePoint;
  private readonly limits: Bounds = null;
  /** From the pointer to the sprite's origin, on the stage. */
  private readonly offsetX: number = 0;
  private readonly offsetY: number = 0;
  private readonly matrix = new Affine();

  constructor(sprite: Sprite, pointer: StagePoint, lockCenter: boolean, limits: Rectangle) {
    this.sprite = sprite;
    this.pointer = pointer;
    if (limits) {
      this.limits = new Bounds();
      this.limits.addPoint(limits.x, limits.y);
      this.limits.addPoint(limits.x + limits.width, limits.y + limits.height);
    }
    if (lockCenter) return;
    const { tx, ty } = sprite.$matrix;
    const toStage = worldMatrix(sprite.$parent, this.matrix);
    this.offsetX = toStage.mapX(tx, ty) - pointer.x;
    this.offsetY = toStage.mapY(tx, ty) - pointer.y;
  }

  follow(): void {
    const { sprite, limits } = this;
    const toParent = worldMatrix(sprite.$parent, this.matrix).invert();
    const stageX = this.pointer.x + this.offsetX;
    const stageY = this.pointer.y + this.offsetY;
    const x = toParent.mapX(stageX, stageY);
    const y = toParent.mapY(stageX, stageY);
    sprite.$matrix.tx = roundToTwips(limits ? clamp(x, limits.xMin, limits.xMax) : x);
    sprite.$matrix.ty = roundToTwips(limits ? clamp(y, limits.yMin, limits.yMax) : y);
    sprite.$isSetByCode = true;
    sprite.$version++;
  }
}
