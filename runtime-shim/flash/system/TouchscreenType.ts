import { declareClass } from "../../as3/classes/declareClass.js";

export class TouchscreenType {
  static readonly FINGER: string = "finger";
  static readonly NONE: string = "none";
  static readonly STYLUS: string = "stylus";

  static {
    declareClass(this, "flash.system::TouchscreenType", { final: true });
  }
}
