import { declareClass } from "../../as3/classes/declareClass.js";

export class TriangleCulling {
  static readonly NEGATIVE: string = "negative";
  static readonly NONE: string = "none";
  static readonly POSITIVE: string = "positive";

  static {
    declareClass(this, "flash.display::TriangleCulling", { final: true });
  }
}
