import { declareClass } from "../../as3/classes/declareClass.js";

export class BitmapFilterType {
  static readonly FULL: string = "full";
  static readonly INNER: string = "inner";
  static readonly OUTER: string = "outer";

  static {
    declareClass(this, "flash.filters::BitmapFilterType", { final: true });
  }
}
