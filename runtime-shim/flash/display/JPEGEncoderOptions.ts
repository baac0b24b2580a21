import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { fromBase64 } from "../../player/net/base64.js";
import type { Surface } from "../../player/pixels/Surface.js";
import { canvasOf } from "../../player/pixels/surfaceCanvas.js";

export class JPEGEncoderOptions {
  quality: uint;

  constructor(quality: uint = 80) {
    this.quality = quality;
  }

  $encode(image: Surface): Uint8Array {
    const address = canvasOf(image).toDataURL("image/jpeg", Math.max(1, Math.min(100, this.quality)) / 100);
    return fromBase64(address.slice(address.indexOf(",") + 1));
  }

  static {
    declareClass(this, "flash.display::JPEGEncoderOptions", { final: true, members: { quality: "uint" } });
  }
}
