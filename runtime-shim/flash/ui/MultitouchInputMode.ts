import { declareClass } from "../../as3/classes/declareClass.js";

export class MultitouchInputMode {
  static readonly GESTURE: string = "gesture";
  static readonly NONE: string = "none";
  static readonly TOUCH_POINT: string = "touchPoint";

  static {
    declareClass(this, "flash.ui::MultitouchInputMode", { final: true });
  }
}
