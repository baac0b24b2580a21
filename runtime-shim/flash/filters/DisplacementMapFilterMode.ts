import { declareClass } from "../../as3/classes/declareClass.js";

export class DisplacementMapFilterMode {
  static readonly CLAMP: string = "clamp";
  static readonly COLOR: string = "color";
  static readonly IGNORE: string = "ignore";
  static readonly WRAP: string = "wrap";

  static {
    declareClass(this, "flash.filters::DisplacementMapFilterMode", { final: true });
  }
}
