import { declareClass } from "../../as3/classes/declareClass.js";

export class StageScaleMode {
  static readonly EXACT_FIT: string = "exactFit";
  static readonly NO_BORDER: string = "noBorder";
  static readonly NO_SCALE: string = "noScale";
  static readonly SHOW_ALL: string = "showAll";

  static {
    declareClass(this, "flash.display::StageScaleMode", { final: true });
  }
}
