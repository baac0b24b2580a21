import { declareClass } from "../../as3/classes/declareClass.js";

export class TextFieldAutoSize {
  static readonly CENTER: string = "center";
  static readonly LEFT: string = "left";
  static readonly NONE: string = "none";
  static readonly RIGHT: string = "right";

  static {
    declareClass(this, "flash.text::TextFieldAutoSize", { final: true });
  }
}
