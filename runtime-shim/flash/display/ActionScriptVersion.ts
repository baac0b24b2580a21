import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";

export class ActionScriptVersion {
  static readonly ACTIONSCRIPT2: uint = 2;
  static readonly ACTIONSCRIPT3: uint = 3;

  static {
    declareClass(this, "flash.display::ActionScriptVersion", { final: true });
  }
}
