import { declareClass } from "../../../as3/classes/declareClass.js";

export class None {
  static easeNone(t: number, b: number, c: number, d: number): number {
    return b + (c * t) / d;
  }

  static easeIn(t: number, b: number, c: number, d: number): number {
    return b + (c * t) / d;
  }

  static easeOut(t: number, b: number, c: number, d: number): number {
    return b + (c * t) / d;
  }

  static easeInOut(t: number, b: number, c: number, d: number): number {
    return b + (c * t) / d;
  }

  static {
    declareClass(this, "fl.transitions.easing::None");
  }
}
