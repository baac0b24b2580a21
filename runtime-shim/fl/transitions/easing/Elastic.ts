import { declareClass } from "../../../as3/classes/declareClass.js";
import { elastic, inAndOut, mirrored } from "../../../player/easing.js";

export class Elastic {
  static easeIn(t: number, b: number, c: number, d: number, a: number = 0, p: number = 0): number {
    return b + c * elastic(c ? a / Math.abs(c) : 1, p / d || 0.3)(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number, a: number = 0, p: number = 0): number {
    return b + c * mirrored(elastic(c ? a / Math.abs(c) : 1, p / d || 0.3))(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number, a: number = 0, p: number = 0): number {
    return b + c * inAndOut(elastic(c ? a / Math.abs(c) : 1, p / d || 0.45))(t / d);
  }

  static {
    declareClass(this, "fl.transitions.easing::Elastic");
  }
}
