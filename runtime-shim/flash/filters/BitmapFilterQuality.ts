import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";

export class BitmapFilterQuality {
  static readonly LOW: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly HIGH: int = 3;

  static {
    declareClass(this, "flash.filters::BitmapFilterQuality", { final: true });
  }
}
