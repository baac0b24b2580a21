import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

export class BitmapDataChannel {
  static readonly RED: uint = 1;
  static readonly GREEN: uint = 2;
  static readonly BLUE: uint = 4;
  static readonly ALPHA: uint = 8;

  static {
    declareClass(this, "flash.display::BitmapDataChannel", { final: true });
  }
}
