import { declareClass } from "../../../as3/classes/declareClass.js";

export class Kerning {
  static readonly ON: string = "on";
  static readonly OFF: string = "off";
  static readonly AUTO: string = "auto";

  static {
    declareClass(this, "flash.text.engine::Kerning", { final: true });
  }
}
