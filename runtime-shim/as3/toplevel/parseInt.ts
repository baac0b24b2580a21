import { parseInteger } from "../builtins/numberText.js";
import { coerceString, stringOf } from "../conversions.js";
import { int } from "./int.js";

export function parseInt(text: string = "NaN", radix: int = 0): number {
  // An undefined that was passed is null once it is a String, and "null" is a number from radix 31 up.
  return parseInteger(stringOf(arguments.length > 0 ? coerceString(arguments[0]) : text), int(radix));
}
