import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DBufferUsage {
  static readonly STATIC_DRAW: string = "staticDraw";
  static readonly DYNAMIC_DRAW: string = "dynamicDraw";

  static {
    declareClass(this, "flash.display3D::Context3DBufferUsage", { final: true });
  }
}
