import { declareClass } from "../../as3/classes/declareClass.js";

export class ColorCorrection {
  static readonly DEFAULT: string = "default";
  static readonly OFF: string = "off";
  static readonly ON: string = "on";

  static {
    declareClass(this, "flash.display::ColorCorrection", { final: true });
  }
}
