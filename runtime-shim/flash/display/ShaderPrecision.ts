import { declareClass } from "../../as3/classes/declareClass.js";

export class ShaderPrecision {
  static readonly FULL: string = "full";
  static readonly FAST: string = "fast";

  static {
    declareClass(this, "flash.display::ShaderPrecision", { final: true });
  }
}
