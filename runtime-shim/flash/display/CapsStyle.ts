import { declareClass } from "../../as3/classes/declareClass.js";

export class CapsStyle {
  static readonly NONE: string = "none";
  static readonly ROUND: string = "round";
  static readonly SQUARE: string = "square";

  static {
    declareClass(this, "flash.display::CapsStyle", { final: true });
  }
}
