import { declareClass } from "../../as3/classes/declareClass.js";

export class ThrottleType {
  static readonly PAUSE: string = "pause";
  static readonly RESUME: string = "resume";
  static readonly THROTTLE: string = "throttle";

  static {
    declareClass(this, "flash.events::ThrottleType", { final: true });
  }
}
