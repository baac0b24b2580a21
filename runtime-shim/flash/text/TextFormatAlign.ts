import { declareClass } from "../../as3/classes/declareClass.js";

export class TextFormatAlign {
  static readonly CENTER: string = "center";
  static readonly END: string = "end";
  static readonly JUSTIFY: string = "justify";
  static readonly LEFT: string = "left";
  static readonly RIGHT: string = "right";
  static readonly START: string = "start";

  static {
    declareClass(this, "flash.text::TextFormatAlign", { final: true });
  }
}
