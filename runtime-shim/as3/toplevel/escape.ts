import { textArgument } from "../builtins/textArgument.js";

export function escape(text: string = "undefined"): string {
  return globalThis.escape(textArgument(arguments, text));
}
