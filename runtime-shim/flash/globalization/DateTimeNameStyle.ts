import { declareClass } from "../../as3/classes/declareClass.js";

export class DateTimeNameStyle {
  static readonly FULL: string = "full";
  static readonly LONG_ABBREVIATION: string = "longAbbreviation";
  static readonly SHORT_ABBREVIATION: string = "shortAbbreviation";

  static {
    declareClass(this, "flash.globalization::DateTimeNameStyle", { final: true });
  }
}
