import { declareClass } from "../../as3/classes/declareClass.js";

export class MicrophoneEnhancedMode {
  static readonly FULL_DUPLEX: string = "fullDuplex";
  static readonly HALF_DUPLEX: string = "halfDuplex";
  static readonly HEADSET: string = "headset";
  static readonly SPEAKER_MUTE: string = "speakerMute";
  static readonly OFF: string = "off";

  static {
    declareClass(this, "flash.media::MicrophoneEnhancedMode", { final: true });
  }
}
