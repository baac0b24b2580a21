import { declareClass } from "../../as3/classes/declareClass.js";

export class TextInteractionMode {
  static readonly NORMAL: string = "normal";
  static readonly SELECTION: string = "selection";

  static {
    declareClass(this, "flash.text::TextInteractionMode", { final: true });
  }
}
