import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DVertexBufferFormat {
  static readonly FLOAT_1: string = "float1";
  static readonly FLOAT_2: string = "float2";
  static readonly FLOAT_3: string = "float3";
  static readonly FLOAT_4: string = "float4";
  static readonly BYTES_4: string = "bytes4";

  static {
    declareClass(this, "flash.display3D::Context3DVertexBufferFormat", { final: true });
  }
}
