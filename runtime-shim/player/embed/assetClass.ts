import { declareClass } from "../../as3/classes/declareClass.js";
import type { Class } from "../../as3/toplevel/Class.js";

/** The subclass that mxmlc generates for a variable. Programs use its name as a key, so that is mxmlc's too. */
export function assetClass(base: Class, name: string): Class {
  const type = class extends base {};
  declareClass(type, name);
  return type;
}
