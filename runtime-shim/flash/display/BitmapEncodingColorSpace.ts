import { declareClass } from "../../as3/classes/declareClass.js";

export class BitmapEncodingColorSpace {
  static readonly COLORSPACE_AUTO: string = "auto";
  static readonly COLORSPACE_4_2_0: string = "4:2:0";
  static readonly COLORSPACE_4_2_2: string = "4:2:2";
  static readonly COLORSPACE_4_4_4: string = "4:4:4";

  static {
    declareClass(this, "flash.display::BitmapEncodingColorSpace", { final: true });
  }
}
