import { declareClass } from "../../as3/classes/declareClass.js";

export class TextFormatDisplay {
  static readonly BLOCK: string = "block";
  static readonly INLINE: string = "inline";

  static {
    declareClass(this, "flash.text::TextFormatDisplay", { final: true });
  }
}
