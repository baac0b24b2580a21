import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";

export class GraphicsPathCommand {
  static readonly NO_OP: int = 0;
  static readonly MOVE_TO: int = 1;
  static readonly LINE_TO: int = 2;
  static readonly CURVE_TO: int = 3;
  static readonly WIDE_MOVE_TO: int = 4;
  static readonly WIDE_LINE_TO: int = 5;
  static readonly CUBIC_CURVE_TO: int = 6;

  static {
    declareClass(this, "flash.display::GraphicsPathCommand", { final: true });
  }
}
