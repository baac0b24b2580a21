import { declareClass } from "../../as3/classes/declareClass.js";

export class FontStyle {
  static readonly BOLD: string = "bold";
  static readonly BOLD_ITALIC: string = "boldItalic";
  static readonly ITALIC: string = "italic";
  static readonly REGULAR: string = "regular";

  static {
    declareClass(this, "flash.text::FontStyle", { final: true });
  }
}
