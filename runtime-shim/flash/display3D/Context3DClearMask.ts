import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";

export class Context3DClearMask {
  static readonly COLOR: int = 1;
  static readonly DEPTH: int = 2;
  static readonly STENCIL: int = 4;
  static readonly ALL: int = 7;

  static {
    declareClass(this, "flash.display3D::Context3DClearMask", { final: true });
  }
}
