import { declareClass } from "../../as3/classes/declareClass.js";
import { bitmapPaint } from "../../player/graphics/paints.js";
import type { Paint } from "../../player/graphics/styles.js";
import type { Matrix } from "../geom/Matrix.js";
import type { BitmapData } from "./BitmapData.js";
import type { Graphics } from "./Graphics.js";
import { IGraphicsData } from "./IGraphicsData.js";
import { IGraphicsFill } from "./IGraphicsFill.js";

export class GraphicsBitmapFill implements IGraphicsFill, IGraphicsData {
  bitmapData: BitmapData;
  matrix: Matrix;
  repeat: boolean;
  smooth: boolean;

  constructor(bitmapData: BitmapData = null, matrix: Matrix = null, repeat: boolean = true, smooth: boolean = false) {
    this.bitmapData = bitmapData;
    this.matrix = matrix;
    this.repeat = repeat;
    this.smooth = smooth;
  }

  $paint(): Paint {
    return this.bitmapData && bitmapPaint(this.bitmapData, this.matrix, this.repeat, this.smooth);
  }

  $drawOn(graphics: Graphics): void {
    graphics.$pen.beginFill(this.$paint());
  }

  static {
    declareClass(this, "flash.display::GraphicsBitmapFill", {
      final: true,
      interfaces: [IGraphicsFill, IGraphicsData],
      members: {
        bitmapData: "flash.display::BitmapData",
        matrix: "flash.geom::Matrix",
        repeat: "Boolean",
        smooth: "Boolean",
      },
    });
  }
}
