import { textArgument } from "../builtins/textArgument.js";

export function unescape(text: string = "undefined"): string {
  return globalThis.unescape(textArgument(arguments, text));
}
