import { classOfObject, isClass } from "../classes/classOf.js";
import { int } from "../toplevel/int.js";

/** Flash keeps a whole number as an int only while it fits in 29 bits. */
const INT_LIMIT = 2 ** 28;

/** The class that reflection reports: a class's is itself. The value is neither null nor undefined. */
export function classOfValue(value: any): object {
  if (typeof value === "number" && Object.is(value | 0, value) && value >= -INT_LIMIT && value < INT_LIMIT) return int;
  return isClass(value) ? value : classOfObject(Object(value));
}
