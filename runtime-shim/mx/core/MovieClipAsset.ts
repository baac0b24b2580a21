import { declareClass } from "../../as3/classes/declareClass.js";
import { MovieClip } from "../../flash/display/MovieClip.js";

/** The base of a class that `[Embed]` makes for a symbol of several frames. */
export class MovieClipAsset extends MovieClip {
  static {
    declareClass(this, "mx.core::MovieClipAsset");
  }
}
