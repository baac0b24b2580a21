import { declareClass } from "../../as3/classes/declareClass.js";

export class AudioDecoder {
  static readonly DOLBY_DIGITAL: string = "DolbyDigital";
  static readonly DOLBY_DIGITAL_PLUS: string = "DolbyDigitalPlus";
  static readonly DTS: string = "DTS";
  static readonly DTS_EXPRESS: string = "DTSExpress";
  static readonly DTS_HD_HIGH_RESOLUTION_AUDIO: string = "DTSHDHighResolutionAudio";
  static readonly DTS_HD_MASTER_AUDIO: string = "DTSHDMasterAudio";

  static {
    declareClass(this, "flash.media::AudioDecoder", { final: true });
  }
}
