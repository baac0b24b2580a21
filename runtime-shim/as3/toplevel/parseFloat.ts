import { parseDecimal } from "../builtins/numberText.js";
import { stringOf } from "../conversions.js";

export function parseFloat(text: string = "NaN"): number {
  return parseDecimal(stringOf(text), false);
}
