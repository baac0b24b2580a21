import { declareClass } from "../../as3/classes/declareClass.js";
import { Bitmap } from "../../flash/display/Bitmap.js";

/** The base of a class that `[Embed]` makes for an image. */
export class BitmapAsset extends Bitmap {
  static {
    declareClass(this, "mx.core::BitmapAsset");
  }
}
