import { declareClass } from "../../../as3/classes/declareClass.js";
import { Strong } from "../../transitions/easing/Strong.js";

export class Quintic {
  static easeIn(t: number, b: number, c: number, d: number): number {
    return Strong.easeIn(t, b, c, d);
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return Strong.easeOut(t, b, c, d);
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return Strong.easeInOut(t, b, c, d);
  }

  static {
    declareClass(this, "fl.motion.easing::Quintic");
  }
}
