import { declareClass } from "../../as3/classes/declareClass.js";
import { DisplayObject } from "./DisplayObject.js";
import { type Graphics, graphicsFor } from "./Graphics.js";

export class Shape extends DisplayObject {
  $graphics: Graphics = null;

  get graphics(): Graphics {
    return (this.$graphics ??= graphicsFor(this));
  }

  static {
    declareClass(this, "flash.display::Shape");
  }
}
