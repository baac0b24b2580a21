import { declareClass } from "../../../as3/classes/declareClass.js";

export class TextRotation {
  static readonly ROTATE_0: string = "rotate0";
  static readonly ROTATE_90: string = "rotate90";
  static readonly ROTATE_180: string = "rotate180";
  static readonly ROTATE_270: string = "rotate270";
  static readonly AUTO: string = "auto";

  static {
    declareClass(this, "flash.text.engine::TextRotation", { final: true });
  }
}
