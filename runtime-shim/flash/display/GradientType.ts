import { declareClass } from "../../as3/classes/declareClass.js";

export class GradientType {
  static readonly LINEAR: string = "linear";
  static readonly RADIAL: string = "radial";

  static {
    declareClass(this, "flash.display::GradientType", { final: true });
  }
}
