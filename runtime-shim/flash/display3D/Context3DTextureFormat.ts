import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DTextureFormat {
  static readonly BGRA: string = "bgra";
  static readonly RGBA_HALF_FLOAT: string = "rgbaHalfFloat";
  static readonly COMPRESSED: string = "compressed";
  static readonly COMPRESSED_ALPHA: string = "compressedAlpha";
  static readonly BGR_PACKED: string = "bgrPacked565";
  static readonly BGRA_PACKED: string = "bgraPacked4444";

  static {
    declareClass(this, "flash.display3D::Context3DTextureFormat", { final: true });
  }
}
