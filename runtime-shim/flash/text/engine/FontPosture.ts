import { declareClass } from "../../../as3/classes/declareClass.js";

export class FontPosture {
  static readonly NORMAL: string = "normal";
  static readonly ITALIC: string = "italic";

  static {
    declareClass(this, "flash.text.engine::FontPosture", { final: true });
  }
}
