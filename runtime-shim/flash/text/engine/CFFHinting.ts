import { declareClass } from "../../../as3/classes/declareClass.js";

export class CFFHinting {
  static readonly NONE: string = "none";
  static readonly HORIZONTAL_STEM: string = "horizontalStem";

  static {
    declareClass(this, "flash.text.engine::CFFHinting", { final: true });
  }
}
