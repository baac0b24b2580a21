import { declareClass } from "../../../as3/classes/declareClass.js";
import { inAndOut, mirrored, power } from "../../../player/easing.js";

export class Quadratic {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return b + c * power(2)(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return b + c * mirrored(power(2))(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return b + c * inAndOut(power(2))(t / d);
  }

  static {
    declareClass(this, "fl.motion.easing::Quadratic");
  }
}
