import { declareClass } from "../../../as3/classes/declareClass.js";
import { bounce, inAndOut, mirrored } from "../../../player/easing.js";

export class Bounce {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return b + c * bounce(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return b + c * mirrored(bounce)(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return b + c * inAndOut(bounce)(t / d);
  }

  static {
    declareClass(this, "fl.transitions.easing::Bounce");
  }
}
