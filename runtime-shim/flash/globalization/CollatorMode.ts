import { declareClass } from "../../as3/classes/declareClass.js";

export class CollatorMode {
  static readonly SORTING: string = "sorting";
  static readonly MATCHING: string = "matching";

  static {
    declareClass(this, "flash.globalization::CollatorMode", { final: true });
  }
}
