import { declareClass } from "../../as3/classes/declareClass.js";
import { Font } from "../../flash/text/Font.js";

/** The base of a class that `[Embed]` makes for a font. */
export class FontAsset extends Font {
  static {
    declareClass(this, "mx.core::FontAsset");
  }
}
