import { declareClass } from "../../as3/classes/declareClass.js";

export class VideoStatus {
  static readonly UNAVAILABLE: string = "unavailable";
  static readonly SOFTWARE: string = "software";
  static readonly ACCELERATED: string = "accelerated";

  static {
    declareClass(this, "flash.media::VideoStatus", { final: true });
  }
}
