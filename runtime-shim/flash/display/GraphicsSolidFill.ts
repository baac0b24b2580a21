import { declareClass } from "../../as3/classes/declareClass.js";
import { solidPaint } from "../../player/graphics/paints.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { Paint } from "../../player/graphics/styles.js";
import type { Graphics } from "./Graphics.js";
import { IGraphicsData } from "./IGraphicsData.js";
import { IGraphicsFill } from "./IGraphicsFill.js";

export class GraphicsSolidFill implements IGraphicsFill, IGraphicsData {
  color: uint;
  alpha: number;

  constructor(color: uint = 0, alpha: number = 1) {
    this.color = color;
    this.alpha = alpha;
  }

  $paint(): Paint {
    return solidPaint(this.color, this.alpha);
  }

  $drawOn(graphics: Graphics): void {
    graphics.$pen.beginFill(this.$paint());
  }

  static {
    declareClass(this, "flash.display::GraphicsSolidFill", {
      final: true,
      interfaces: [IGraphicsFill, IGraphicsData],
      members: { color: "uint", alpha: "Number" },
    });
  }
}
