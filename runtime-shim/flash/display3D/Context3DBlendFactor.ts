import { declareClass } from "../../as3/classes/declareClass.js";

export class Context3DBlendFactor {
  static readonly ONE: string = "one";
  static readonly ZERO: string = "zero";
  static readonly SOURCE_ALPHA: string = "sourceAlpha";
  static readonly SOURCE_COLOR: string = "sourceColor";
  static readonly ONE_MINUS_SOURCE_ALPHA: string = "oneMinusSourceAlpha";
  static readonly ONE_MINUS_SOURCE_COLOR: string = "oneMinusSourceColor";
  static readonly DESTINATION_ALPHA: string = "destinationAlpha";
  static readonly DESTINATION_COLOR: string = "destinationColor";
  static readonly ONE_MINUS_DESTINATION_ALPHA: string = "oneMinusDestinationAlpha";
  static readonly ONE_MINUS_DESTINATION_COLOR: string = "oneMinusDestinationColor";

  static {
    declareClass(this, "flash.display3D::Context3DBlendFactor", { final: true });
  }
}
