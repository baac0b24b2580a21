import { declareClass } from "../../as3/classes/declareClass.js";

export class SoundCodec {
  static readonly NELLYMOSER: string = "NellyMoser";
  static readonly SPEEX: string = "Speex";
  static readonly PCMA: string = "pcma";
  static readonly PCMU: string = "pcmu";

  static {
    declareClass(this, "flash.media::SoundCodec", { final: true });
  }
}
