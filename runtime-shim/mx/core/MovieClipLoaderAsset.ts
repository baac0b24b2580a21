import { declareClass } from "../../as3/classes/declareClass.js";
import { MovieClip } from "../../flash/display/MovieClip.js";
import type { ByteArray } from "../../flash/utils/ByteArray.js";
import { addLinkedContent } from "../../player/embed/linkedContent.js";

/** The base of a class that `[Embed]` makes for a whole SWF. */
export class MovieClipLoaderAsset extends MovieClip {
  constructor() {
    super();
    addLinkedContent(this, new.target);
  }

  get movieClipData(): ByteArray {
    return null;
  }

  static {
    declareClass(this, "mx.core::MovieClipLoaderAsset");
  }
}
