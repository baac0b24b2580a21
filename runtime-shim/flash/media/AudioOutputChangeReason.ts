import { declareClass } from "../../as3/classes/declareClass.js";

export class AudioOutputChangeReason {
  static readonly USER_SELECTION: string = "userSelection";
  static readonly DEVICE_CHANGE: string = "deviceChange";

  static {
    declareClass(this, "flash.media::AudioOutputChangeReason", { final: true });
  }
}
