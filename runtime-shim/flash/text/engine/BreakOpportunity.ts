import { declareClass } from "../../../as3/classes/declareClass.js";

export class BreakOpportunity {
  static readonly AUTO: string = "auto";
  static readonly ANY: string = "any";
  static readonly NONE: string = "none";
  static readonly ALL: string = "all";

  static {
    declareClass(this, "flash.text.engine::BreakOpportunity", { final: true });
  }
}
