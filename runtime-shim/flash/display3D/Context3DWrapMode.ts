import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DWrapMode {
  static readonly REPEAT: string = "repeat";
  static readonly CLAMP: string = "clamp";
  static readonly CLAMP_U_REPEAT_V: string = "clamp_u_repeat_v";
  static readonly REPEAT_U_CLAMP_V: string = "repeat_u_clamp_v";

  static {
    declareClass(this, "flash.display3D::Context3DWrapMode", { final: true });
  }
}
