import { declareClass } from "../../../as3/classes/declareClass.js";
import { exponential, inAndOut, mirrored } from "../../../player/easing.js";

export class Exponential {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return b + c * exponential(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return b + c * mirrored(exponential)(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return b + c * inAndOut(exponential)(t / d);
  }

  static {
    declareClass(this, "fl.motion.easing::Exponential");
  }
}
