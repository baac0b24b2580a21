import { declareClass } from "../../../as3/classes/declareClass.js";

export class LineJustification {
  static readonly UNJUSTIFIED: string = "unjustified";
  static readonly ALL_BUT_LAST: string = "allButLast";
  static readonly ALL_INCLUDING_LAST: string = "allIncludingLast";
  static readonly ALL_BUT_MANDATORY_BREAK: string = "allButMandatoryBreak";

  static {
    declareClass(this, "flash.text.engine::LineJustification", { final: true });
  }
}
