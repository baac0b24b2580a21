import { declareClass } from "../../as3/classes/declareClass.js";
import { notConstructible } from "../../player/arguments.js";
import { DisplayObject } from "./DisplayObject.js";

/** A shape tween. Only a timeline makes one. */
export class MorphShape extends DisplayObject {
  constructor() {
    super();
    if (!this.$slot) throw notConstructible(MorphShape);
  }

  static {
    declareClass(this, "flash.display::MorphShape", { final: true });
  }
}
