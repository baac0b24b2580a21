import { declareClass } from "../../../as3/classes/declareClass.js";

export class DigitCase {
  static readonly DEFAULT: string = "default";
  static readonly LINING: string = "lining";
  static readonly OLD_STYLE: string = "oldStyle";

  static {
    declareClass(this, "flash.text.engine::DigitCase", { final: true });
  }
}
