import { parseInteger } from "../builtins/numberText.js";
import { textArgument } from "../builtins/textArgument.js";
import { int } from "./int.js";

export function parseInt(text: string = "NaN", radix: int = 0): number {
  return parseInteger(textArgument(arguments, text), int(radix));
}
