import { declareClass } from "../../as3/classes/declareClass.js";
import { SimpleButton } from "../../flash/display/SimpleButton.js";

/** The base of a class that `[Embed]` makes for a button symbol. */
export class ButtonAsset extends SimpleButton {
  static {
    declareClass(this, "mx.core::ButtonAsset");
  }
}
