import { declareClass } from "../../as3/classes/declareClass.js";

export class VideoCodec {
  static readonly H264AVC: string = "H264Avc";
  static readonly SORENSON: string = "Sorenson";
  static readonly VP6: string = "VP6";

  static {
    declareClass(this, "flash.media::VideoCodec", { final: true });
  }
}
