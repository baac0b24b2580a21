import { declareClass } from "../../as3/classes/declareClass.js";

export class GesturePhase {
  static readonly ALL: string = "all";
  static readonly BEGIN: string = "begin";
  static readonly END: string = "end";
  static readonly UPDATE: string = "update";

  static {
    declareClass(this, "flash.events::GesturePhase", { final: true });
  }
}
