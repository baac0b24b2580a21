import { declareClass } from "../../../as3/classes/declareClass.js";

export class TextLineCreationResult {
  static readonly SUCCESS: string = "success";
  static readonly EMERGENCY: string = "emergency";
  static readonly COMPLETE: string = "complete";
  static readonly INSUFFICIENT_WIDTH: string = "insufficientWidth";

  static {
    declareClass(this, "flash.text.engine::TextLineCreationResult", { final: true });
  }
}
