import { declareClass } from "../../as3/classes/declareClass.js";

export class StageVideoAvailability {
  static readonly AVAILABLE: string = "available";
  static readonly UNAVAILABLE: string = "unavailable";

  static {
    declareClass(this, "flash.media::StageVideoAvailability", { final: true });
  }
}
