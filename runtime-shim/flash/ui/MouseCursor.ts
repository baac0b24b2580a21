import { declareClass } from "../../as3/classes/declareClass.js";

export class MouseCursor {
  static readonly ARROW: string = "arrow";
  static readonly AUTO: string = "auto";
  static readonly BUTTON: string = "button";
  static readonly HAND: string = "hand";
  static readonly IBEAM: string = "ibeam";

  static {
    declareClass(this, "flash.ui::MouseCursor", { final: true });
  }
}
