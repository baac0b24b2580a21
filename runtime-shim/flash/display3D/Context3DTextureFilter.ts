import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DTextureFilter {
  static readonly NEAREST: string = "nearest";
  static readonly LINEAR: string = "linear";
  static readonly ANISOTROPIC2X: string = "anisotropic2x";
  static readonly ANISOTROPIC4X: string = "anisotropic4x";
  static readonly ANISOTROPIC8X: string = "anisotropic8x";
  static readonly ANISOTROPIC16X: string = "anisotropic16x";

  static {
    declareClass(this, "flash.display3D::Context3DTextureFilter", { final: true });
  }
}
