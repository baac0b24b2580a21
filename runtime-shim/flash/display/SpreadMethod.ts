import { declareClass } from "../../as3/classes/declareClass.js";

export class SpreadMethod {
  static readonly PAD: string = "pad";
  static readonly REFLECT: string = "reflect";
  static readonly REPEAT: string = "repeat";

  static {
    declareClass(this, "flash.display::SpreadMethod", { final: true });
  }
}
