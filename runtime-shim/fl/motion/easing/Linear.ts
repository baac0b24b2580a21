import { declareClass } from "../../../as3/classes/declareClass.js";
import { None } from "../../transitions/easing/None.js";

export class Linear {
  static easeNone(t: number, b: number, c: number, d: number): number {
    return None.easeNone(t, b, c, d);
  }

  static easeIn(t: number, b: number, c: number, d: number): number {
    return None.easeIn(t, b, c, d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return None.easeOut(t, b, c, d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return None.easeInOut(t, b, c, d);
  }

  static {
    declareClass(this, "fl.motion.easing::Linear");
  }
}
