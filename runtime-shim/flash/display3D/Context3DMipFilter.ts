import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DMipFilter {
  static readonly MIPNONE: string = "mipnone";
  static readonly MIPNEAREST: string = "mipnearest";
  static readonly MIPLINEAR: string = "miplinear";

  static {
    declareClass(this, "flash.display3D::Context3DMipFilter", { final: true });
  }
}
