import { declareClass } from "../../as3/classes/declareClass.js";

export class JointStyle {
  static readonly BEVEL: string = "bevel";
  static readonly MITER: string = "miter";
  static readonly ROUND: string = "round";

  static {
    declareClass(this, "flash.display::JointStyle", { final: true });
  }
}
