import { declareClass } from "../../as3/classes/declareClass.js";

export class ImageDecodingPolicy {
  static readonly ON_DEMAND: string = "onDemand";
  static readonly ON_LOAD: string = "onLoad";

  static {
    declareClass(this, "flash.system::ImageDecodingPolicy", { final: true });
  }
}
