import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DProfile {
  static readonly BASELINE: string = "baseline";
  static readonly BASELINE_CONSTRAINED: string = "baselineConstrained";
  static readonly BASELINE_EXTENDED: string = "baselineExtended";
  static readonly STANDARD: string = "standard";
  static readonly STANDARD_CONSTRAINED: string = "standardConstrained";
  static readonly STANDARD_EXTENDED: string = "standardExtended";

  static {
    declareClass(this, "flash.display3D::Context3DProfile", { final: true });
  }
}
