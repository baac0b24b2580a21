import { declareClass } from "../../as3/classes/declareClass.js";

export class StageQuality {
  static readonly BEST: string = "best";
  static readonly HIGH: string = "high";
  static readonly HIGH_16X16: string = "16x16";
  static readonly HIGH_16X16_LINEAR: string = "16x16linear";
  static readonly HIGH_8X8: string = "8x8";
  static readonly HIGH_8X8_LINEAR: string = "8x8linear";
  static readonly LOW: string = "low";
  static readonly MEDIUM: string = "medium";

  static {
    declareClass(this, "flash.display::StageQuality", { final: true });
  }
}
