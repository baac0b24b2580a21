import { declareClass } from "../../as3/classes/declareClass.js";

export class FontType {
  static readonly DEVICE: string = "device";
  static readonly EMBEDDED: string = "embedded";
  static readonly EMBEDDED_CFF: string = "embeddedCFF";

  static {
    declareClass(this, "flash.text::FontType", { final: true });
  }
}
