import { declareClass } from "../../as3/classes/declareClass.js";

export class StageVideoAvailabilityReason {
  static readonly NO_ERROR: string = "noError";
  static readonly WMODE_INCOMPATIBLE: string = "wModeIncompatible";
  static readonly USER_DISABLED: string = "userDisabled";
  static readonly DRIVER_TOO_OLD: string = "driverTooOld";
  static readonly UNAVAILABLE: string = "unavailable";

  static {
    declareClass(this, "flash.media::StageVideoAvailabilityReason", { final: true });
  }
}
