import { isClass } from "../classes/classOf.js";
import { declareClass } from "../classes/declareClass.js";

export type Class = any;

/** The class of all classes. */
export const Class: any = class {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isClass(value);
  }

  static {
    declareClass(this, "Class", { dynamic: true });
  }
};
