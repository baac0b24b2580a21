import { declareClass } from "../../as3/classes/declareClass.js";

export class TextColorType {
  static readonly DARK_COLOR: string = "dark";
  static readonly LIGHT_COLOR: string = "light";

  static {
    declareClass(this, "flash.text::TextColorType", { final: true });
  }
}
