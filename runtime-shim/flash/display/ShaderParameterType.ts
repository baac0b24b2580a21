import { declareClass } from "../../as3/classes/declareClass.js";

export class ShaderParameterType {
  static readonly FLOAT: string = "float";
  static readonly FLOAT2: string = "float2";
  static readonly FLOAT3: string = "float3";
  static readonly FLOAT4: string = "float4";
  static readonly INT: string = "int";
  static readonly INT2: string = "int2";
  static readonly INT3: string = "int3";
  static readonly INT4: string = "int4";
  static readonly BOOL: string = "bool";
  static readonly BOOL2: string = "bool2";
  static readonly BOOL3: string = "bool3";
  static readonly BOOL4: string = "bool4";
  static readonly MATRIX2X2: string = "matrix2x2";
  static readonly MATRIX3X3: string = "matrix3x3";
  static readonly MATRIX4X4: string = "matrix4x4";

  static {
    declareClass(this, "flash.display::ShaderParameterType", { final: true });
  }
}
