import { declareClass } from "../../as3/classes/declareClass.js";

export class StageAlign {
  static readonly BOTTOM: string = "B";
  static readonly BOTTOM_LEFT: string = "BL";
  static readonly BOTTOM_RIGHT: string = "BR";
  static readonly LEFT: string = "L";
  static readonly RIGHT: string = "R";
  static readonly TOP: string = "T";
  static readonly TOP_LEFT: string = "TL";
  static readonly TOP_RIGHT: string = "TR";

  static {
    declareClass(this, "flash.display::StageAlign", { final: true });
  }
}
