import { declareClass } from "../../as3/classes/declareClass.js";

export class LineScaleMode {
  static readonly HORIZONTAL: string = "horizontal";
  static readonly NONE: string = "none";
  static readonly NORMAL: string = "normal";
  static readonly VERTICAL: string = "vertical";

  static {
    declareClass(this, "flash.display::LineScaleMode", { final: true });
  }
}
