import { declareClass } from "../../../as3/classes/declareClass.js";

export class TypographicCase {
  static readonly DEFAULT: string = "default";
  static readonly TITLE: string = "title";
  static readonly CAPS: string = "caps";
  static readonly SMALL_CAPS: string = "smallCaps";
  static readonly UPPERCASE: string = "uppercase";
  static readonly LOWERCASE: string = "lowercase";
  static readonly CAPS_AND_SMALL_CAPS: string = "capsAndSmallCaps";

  static {
    declareClass(this, "flash.text.engine::TypographicCase", { final: true });
  }
}
