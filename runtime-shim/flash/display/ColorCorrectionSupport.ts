import { declareClass } from "../../as3/classes/declareClass.js";

export class ColorCorrectionSupport {
  static readonly DEFAULT_OFF: string = "defaultOff";
  static readonly DEFAULT_ON: string = "defaultOn";
  static readonly UNSUPPORTED: string = "unsupported";

  static {
    declareClass(this, "flash.display::ColorCorrectionSupport", { final: true });
  }
}
