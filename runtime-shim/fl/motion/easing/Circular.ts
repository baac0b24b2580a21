import { declareClass } from "../../../as3/classes/declareClass.js";
import { circular, inAndOut, mirrored } from "../../../player/easing.js";

export class Circular {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return b + c * circular(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return b + c * mirrored(circular)(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return b + c * inAndOut(circular)(t / d);
  }

  static {
    declareClass(this, "fl.motion.easing::Circular");
  }
}
