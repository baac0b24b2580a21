import { declareClass } from "../../as3/classes/declareClass.js";

export class DateTimeNameContext {
  static readonly FORMAT: string = "format";
  static readonly STANDALONE: string = "standalone";

  static {
    declareClass(this, "flash.globalization::DateTimeNameContext", { final: true });
  }
}
