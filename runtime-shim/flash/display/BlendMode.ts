import { declareClass } from "../../as3/classes/declareClass.js";

export class BlendMode {
  static readonly ADD: string = "add";
  static readonly ALPHA: string = "alpha";
  static readonly DARKEN: string = "darken";
  static readonly DIFFERENCE: string = "difference";
  static readonly ERASE: string = "erase";
  static readonly HARDLIGHT: string = "hardlight";
  static readonly INVERT: string = "invert";
  static readonly LAYER: string = "layer";
  static readonly LIGHTEN: string = "lighten";
  static readonly MULTIPLY: string = "multiply";
  static readonly NORMAL: string = "normal";
  static readonly OVERLAY: string = "overlay";
  static readonly SCREEN: string = "screen";
  static readonly SHADER: string = "shader";
  static readonly SUBTRACT: string = "subtract";

  static {
    declareClass(this, "flash.display::BlendMode", { final: true });
  }
}
