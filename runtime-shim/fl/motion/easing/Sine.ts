import { declareClass } from "../../../as3/classes/declareClass.js";
import { inAndOut, mirrored, sine } from "../../../player/easing.js";

export class Sine {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return b + c * sine(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return b + c * mirrored(sine)(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return b + c * inAndOut(sine)(t / d);
  }

  static {
    declareClass(this, "fl.motion.easing::Sine");
  }
}
