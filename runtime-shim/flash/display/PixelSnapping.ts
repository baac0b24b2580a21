import { declareClass } from "../../as3/classes/declareClass.js";

export class PixelSnapping {
  static readonly ALWAYS: string = "always";
  static readonly AUTO: string = "auto";
  static readonly NEVER: string = "never";

  static {
    declareClass(this, "flash.display::PixelSnapping", { final: true });
  }
}
