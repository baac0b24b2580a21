import { declareClass } from "../../as3/classes/declareClass.js";

export class H264Profile {
  static readonly BASELINE: string = "baseline";
  static readonly MAIN: string = "main";

  static {
    declareClass(this, "flash.media::H264Profile", { final: true });
  }
}
