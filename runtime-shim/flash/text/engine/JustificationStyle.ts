import { declareClass } from "../../../as3/classes/declareClass.js";

export class JustificationStyle {
  static readonly PUSH_IN_KINSOKU: string = "pushInKinsoku";
  static readonly PUSH_OUT_ONLY: string = "pushOutOnly";
  static readonly PRIORITIZE_LEAST_ADJUSTMENT: string = "prioritizeLeastAdjustment";

  static {
    declareClass(this, "flash.text.engine::JustificationStyle", { final: true });
  }
}
