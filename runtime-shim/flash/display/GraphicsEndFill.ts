import { declareClass } from "../../as3/classes/declareClass.js";
import type { Graphics } from "./Graphics.js";
import { IGraphicsData } from "./IGraphicsData.js";
import { IGraphicsFill } from "./IGraphicsFill.js";

export class GraphicsEndFill implements IGraphicsFill, IGraphicsData {
  $paint(): null {
    return null;
  }

  $drawOn(graphics: Graphics): void {
    graphics.endFill();
  }

  static {
    declareClass(this, "flash.display::GraphicsEndFill", { final: true, interfaces: [IGraphicsFill, IGraphicsData] });
  }
}
