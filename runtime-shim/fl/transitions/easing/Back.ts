import { declareClass } from "../../../as3/classes/declareClass.js";
import { back, inAndOut, mirrored } from "../../../player/easing.js";

const OVERSHOOT = 1.70158;
/** Keeps the overshoot as large when the curve has half the room. */
const HALVED = 1.525;

export class Back {
  static easeIn(t: number, b: number, c: number, d: number, s: number = 0): number {
    return b + c * back(s || OVERSHOOT)(t / d);
  }

  static easeOut(t: number, b: number, c: number, d: number, s: number = 0): number {
    return b + c * mirrored(back(s || OVERSHOOT))(t / d);
  }

  static easeInOut(t: number, b: number, c: number, d: number, s: number = 0): number {
    return b + c * inAndOut(back((s || OVERSHOOT) * HALVED))(t / d);
  }

  static {
    declareClass(this, "fl.transitions.easing::Back");
  }
}
