import { declareClass } from "../../as3/classes/declareClass.js";

export class GridFitType {
  static readonly NONE: string = "none";
  static readonly PIXEL: string = "pixel";
  static readonly SUBPIXEL: string = "subpixel";

  static {
    declareClass(this, "flash.text::GridFitType", { final: true });
  }
}
