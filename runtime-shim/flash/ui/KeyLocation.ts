import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

export class KeyLocation {
  static readonly STANDARD: uint = 0;
  static readonly LEFT: uint = 1;
  static readonly RIGHT: uint = 2;
  static readonly NUM_PAD: uint = 3;
  static readonly D_PAD: uint = 4;

  static {
    declareClass(this, "flash.ui::KeyLocation", { final: true });
  }
}
