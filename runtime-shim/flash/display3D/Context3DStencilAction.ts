import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DStencilAction {
  static readonly KEEP: string = "keep";
  static readonly ZERO: string = "zero";
  static readonly INCREMENT_SATURATE: string = "incrementSaturate";
  static readonly DECREMENT_SATURATE: string = "decrementSaturate";
  static readonly INVERT: string = "invert";
  static readonly INCREMENT_WRAP: string = "incrementWrap";
  static readonly DECREMENT_WRAP: string = "decrementWrap";
  static readonly SET: string = "set";

  static {
    declareClass(this, "flash.display3D::Context3DStencilAction", { final: true });
  }
}
