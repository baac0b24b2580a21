import { declareClass } from "../../as3/classes/declareClass.js";

export class GraphicsPathWinding {
  static readonly EVEN_ODD: string = "evenOdd";
  static readonly NON_ZERO: string = "nonZero";

  static {
    declareClass(this, "flash.display::GraphicsPathWinding", { final: true });
  }
}
