import { declareClass } from "../../as3/classes/declareClass.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { canvasOf } from "../../player/pixels/surfaceCanvas.js";
import type { BitmapData } from "../display/BitmapData.js";
import { Point } from "../geom/Point.js";

/** @partial frameRate: only the first image is shown */
export class MouseCursorData {
  $data: Vector<BitmapData> = null;
  $hotSpot = new Point();
  $frameRate = 0;

  get data(): Vector<BitmapData> {
    return this.$data;
  }

  set data(value: Vector<BitmapData>) {
    this.$data = value;
  }

  get hotSpot(): Point {
    return this.$hotSpot;
  }

  set hotSpot(value: Point) {
    this.$hotSpot = value;
  }

  get frameRate(): number {
    return this.$frameRate;
  }

  set frameRate(value: number) {
    this.$frameRate = +value;
  }

  /** Null when it has no image. */
  $css(): string {
    const surface = this.$data?.[0]?.$surface;
    return surface
      ? `url(${canvasOf(surface).toDataURL()}) ${this.$hotSpot.x | 0} ${this.$hotSpot.y | 0}, default`
      : null;
  }

  static {
    declareClass(this, "flash.ui::MouseCursorData", {
      final: true,
      members: {
        data: "accessor __AS3__.vec::Vector.<flash.display::BitmapData>",
        hotSpot: "accessor flash.geom::Point",
      },
    });
  }
}
