import { declareClass } from "../../../as3/classes/declareClass.js";

export class RenderingMode {
  static readonly NORMAL: string = "normal";
  static readonly CFF: string = "cff";

  static {
    declareClass(this, "flash.text.engine::RenderingMode", { final: true });
  }
}
