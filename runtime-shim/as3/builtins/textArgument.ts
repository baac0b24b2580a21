import { coerceString, stringOf } from "../conversions.js";

/** The String argument of a global function. An undefined that was passed has become null, and so reads "null". */
export function textArgument(args: IArguments, fallback: string): string {
  return args.length > 0 ? stringOf(coerceString(args[0])) : fallback;
}
