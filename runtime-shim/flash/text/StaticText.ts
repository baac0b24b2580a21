import { declareClass } from "../../as3/classes/declareClass.js";
import { DisplayObject } from "../display/DisplayObject.js";

/** Text that was laid out when the art was made. Its glyphs are its `$drawing`. */
export class StaticText extends DisplayObject {
  $text: string = null;

  get text(): string {
    return this.$text;
  }

  static {
    declareClass(this, "flash.text::StaticText", { final: true });
  }
}
