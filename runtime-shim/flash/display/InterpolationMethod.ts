import { declareClass } from "../../as3/classes/declareClass.js";

export class InterpolationMethod {
  static readonly LINEAR_RGB: string = "linearRGB";
  static readonly RGB: string = "rgb";

  static {
    declareClass(this, "flash.display::InterpolationMethod", { final: true });
  }
}
