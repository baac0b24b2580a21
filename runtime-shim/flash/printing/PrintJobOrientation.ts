import { declareClass } from "../../as3/classes/declareClass.js";

export class PrintJobOrientation {
  static readonly LANDSCAPE: string = "landscape";
  static readonly PORTRAIT: string = "portrait";

  static {
    declareClass(this, "flash.printing::PrintJobOrientation", { final: true });
  }
}
