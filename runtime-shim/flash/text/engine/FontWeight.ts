import { declareClass } from "../../../as3/classes/declareClass.js";

export class FontWeight {
  static readonly NORMAL: string = "normal";
  static readonly BOLD: string = "bold";

  static {
    declareClass(this, "flash.text.engine::FontWeight", { final: true });
  }
}
