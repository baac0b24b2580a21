import { declareClass } from "../../../as3/classes/declareClass.js";
import { inAndOut, mirrored, power } from "../../../player/easing.js";

export class Quartic {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return b + c * power(4)(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return b + c * mirrored(power(4))(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return b + c * inAndOut(power(4))(t / d);
  }

  static {
    declareClass(this, "fl.motion.easing::Quartic");
  }
}
