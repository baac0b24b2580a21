import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DProgramType {
  static readonly VERTEX: string = "vertex";
  static readonly FRAGMENT: string = "fragment";

  static {
    declareClass(this, "flash.display3D::Context3DProgramType", { final: true });
  }
}
