import { declareClass } from "../../../as3/classes/declareClass.js";

export class DigitWidth {
  static readonly DEFAULT: string = "default";
  static readonly PROPORTIONAL: string = "proportional";
  static readonly TABULAR: string = "tabular";

  static {
    declareClass(this, "flash.text.engine::DigitWidth", { final: true });
  }
}
