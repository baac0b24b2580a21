import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

export class SWFVersion {
  static readonly FLASH1: uint = 1;
  static readonly FLASH2: uint = 2;
  static readonly FLASH3: uint = 3;
  static readonly FLASH4: uint = 4;
  static readonly FLASH5: uint = 5;
  static readonly FLASH6: uint = 6;
  static readonly FLASH7: uint = 7;
  static readonly FLASH8: uint = 8;
  static readonly FLASH9: uint = 9;
  static readonly FLASH10: uint = 10;
  static readonly FLASH11: uint = 11;
  static readonly FLASH12: uint = 12;

  static {
    declareClass(this, "flash.display::SWFVersion", { final: true });
  }
}
