import { declareClass } from "../classes/declareClass.js";
import { toNumber } from "../conversions.js";

export type int = number;

/** The conversion `int(x)`, and the class value. */
export function int(value?: any): int {
  return (typeof value === "number" ? value : toNumber(value)) | 0;
}
int.MIN_VALUE = -2147483648;
int.MAX_VALUE = 2147483647;
declareClass(int, "int", { final: true });
