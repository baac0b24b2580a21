import { declareClass } from "../../as3/classes/declareClass.js";
import { Sound } from "../../flash/media/Sound.js";

/** The base of a class that `[Embed]` makes for a sound. */
export class SoundAsset extends Sound {
  static {
    declareClass(this, "mx.core::SoundAsset");
  }
}
