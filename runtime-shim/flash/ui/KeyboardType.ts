import { declareClass } from "../../as3/classes/declareClass.js";

export class KeyboardType {
  static readonly ALPHANUMERIC: string = "alphanumeric";
  static readonly KEYPAD: string = "keypad";
  static readonly NONE: string = "none";

  static {
    declareClass(this, "flash.ui::KeyboardType", { final: true });
  }
}
