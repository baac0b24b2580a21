import { declareClass } from "../../as3/classes/declareClass.js";

export class TextDisplayMode {
  static readonly CRT: string = "crt";
  static readonly DEFAULT: string = "default";
  static readonly LCD: string = "lcd";

  static {
    declareClass(this, "flash.text::TextDisplayMode", { final: true });
  }
}
