import { declareClass } from "../../as3/classes/declareClass.js";
import { Sprite } from "../../flash/display/Sprite.js";
import { addLinkedContent } from "../../player/embed/linkedContent.js";

/** The base of a class that `[Embed]` makes for a symbol of one frame, or an image with a scale grid. */
export class SpriteAsset extends Sprite {
  constructor() {
    super();
    addLinkedContent(this, new.target);
  }

  static {
    declareClass(this, "mx.core::SpriteAsset");
  }
}
