import { declareClass } from "../../as3/classes/declareClass.js";
import { encodePng } from "../../player/pixels/encodePng.js";
import type { Surface } from "../../player/pixels/Surface.js";

export class PNGEncoderOptions {
  fastCompression: boolean;

  constructor(fastCompression: boolean = false) {
    this.fastCompression = fastCompression;
  }

  $encode(image: Surface): Uint8Array {
    return encodePng(image, this.fastCompression);
  }

  static {
    declareClass(this, "flash.display::PNGEncoderOptions", { final: true, members: { fastCompression: "Boolean" } });
  }
}
