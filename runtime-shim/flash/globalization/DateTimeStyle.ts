import { declareClass } from "../../as3/classes/declareClass.js";

export class DateTimeStyle {
  static readonly CUSTOM: string = "custom";
  static readonly LONG: string = "long";
  static readonly MEDIUM: string = "medium";
  static readonly SHORT: string = "short";
  static readonly NONE: string = "none";

  static {
    declareClass(this, "flash.globalization::DateTimeStyle", { final: true });
  }
}
