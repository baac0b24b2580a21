import { declareClass } from "../../../as3/classes/declareClass.js";
import { Elastic as Same } from "../../transitions/easing/Elastic.js";

export class Elastic {
  static easeIn(t: number, b: number, c: number, d: number, a: number = 0, p: number = 0): number {
    return Same.easeIn(t, b, c, d, a, p);
  }

  static easeOut(t: number, b: number, c: number, d: number, a: number = 0, p: number = 0): number {
    return Same.easeOut(t, b, c, d, a, p);
  }

  static easeInOut(t: number, b: number, c: number, d: number, a: number = 0, p: number = 0): number {
    return Same.easeInOut(t, b, c, d, a, p);
  }

  static {
    declareClass(this, "fl.motion.easing::Elastic");
  }
}
