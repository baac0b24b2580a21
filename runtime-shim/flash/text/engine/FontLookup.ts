import { declareClass } from "../../../as3/classes/declareClass.js";

export class FontLookup {
  static readonly DEVICE: string = "device";
  static readonly EMBEDDED_CFF: string = "embeddedCFF";

  static {
    declareClass(this, "flash.text.engine::FontLookup", { final: true });
  }
}
