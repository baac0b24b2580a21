import { declareClass } from "../../../as3/classes/declareClass.js";
import { Bounce as Same } from "../../transitions/easing/Bounce.js";

export class Bounce {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return Same.easeIn(t, b, c, d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return Same.easeOut(t, b, c, d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return Same.easeInOut(t, b, c, d);
  }

  static {
    declareClass(this, "fl.motion.easing::Bounce");
  }
}
