import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

export class EventPhase {
  static readonly CAPTURING_PHASE: uint = 1;
  static readonly AT_TARGET: uint = 2;
  static readonly BUBBLING_PHASE: uint = 3;

  static {
    declareClass(this, "flash.events::EventPhase", { final: true });
  }
}
