import { declareClass } from "../../as3/classes/declareClass.js";

export class FocusDirection {
  static readonly BOTTOM: string = "bottom";
  static readonly NONE: string = "none";
  static readonly TOP: string = "top";

  static {
    declareClass(this, "flash.display::FocusDirection", { final: true });
  }
}
