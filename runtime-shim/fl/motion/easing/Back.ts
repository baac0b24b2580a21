import { declareClass } from "../../../as3/classes/declareClass.js";
import { Back as Same } from "../../transitions/easing/Back.js";

export class Back {
  static easeIn(t: number, b: number, c: number, d: number, s: number = 0): number {
    return Same.easeIn(t, b, c, d, s);
  }

  static easeOut(t: number, b: number, c: number, d: number, s: number = 0): number {
    return Same.easeOut(t, b, c, d, s);
  }

  static easeInOut(t: number, b: number, c: number, d: number, s: number = 0): number {
    return Same.easeInOut(t, b, c, d, s);
  }

  static {
    declareClass(this, "fl.motion.easing::Back");
  }
}
