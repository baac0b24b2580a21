import { declareClass } from "../../as3/classes/declareClass.js";
import { TextField } from "../../flash/text/TextField.js";

/** The base of a class that `[Embed]` makes for a text field. */
export class TextFieldAsset extends TextField {
  static {
    declareClass(this, "mx.core::TextFieldAsset");
  }
}
