import { declareClass } from "../classes/declareClass.js";
import { toNumber } from "../conversions.js";

export type uint = number;

/** The conversion `uint(x)`, and the class value. */
export function uint(value?: any): uint {
  return (typeof value === "number" ? value : toNumber(value)) >>> 0;
}
uint.MIN_VALUE = 0;
uint.MAX_VALUE = 4294967295;
declareClass(uint, "uint", { final: true });
