import { declareClass } from "../../../as3/classes/declareClass.js";
import { Regular } from "../../transitions/easing/Regular.js";

export class Quadratic {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return Regular.easeIn(t, b, c, d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return Regular.easeOut(t, b, c, d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return Regular.easeInOut(t, b, c, d);
  }

  static {
    declareClass(this, "fl.motion.easing::Quadratic");
  }
}
