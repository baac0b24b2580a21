import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DTriangleFace {
  static readonly NONE: string = "none";
  static readonly BACK: string = "back";
  static readonly FRONT: string = "front";
  static readonly FRONT_AND_BACK: string = "frontAndBack";

  static {
    declareClass(this, "flash.display3D::Context3DTriangleFace", { final: true });
  }
}
