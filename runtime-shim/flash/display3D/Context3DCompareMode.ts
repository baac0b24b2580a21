import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DCompareMode {
  static readonly ALWAYS: string = "always";
  static readonly NEVER: string = "never";
  static readonly LESS: string = "less";
  static readonly LESS_EQUAL: string = "lessEqual";
  static readonly EQUAL: string = "equal";
  static readonly GREATER_EQUAL: string = "greaterEqual";
  static readonly GREATER: string = "greater";
  static readonly NOT_EQUAL: string = "notEqual";

  static {
    declareClass(this, "flash.display3D::Context3DCompareMode", { final: true });
  }
}
