import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DRenderMode {
  static readonly AUTO: string = "auto";
  static readonly SOFTWARE: string = "software";

  static {
    declareClass(this, "flash.display3D::Context3DRenderMode", { final: true });
  }
}
