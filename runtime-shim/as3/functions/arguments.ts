import { coerceToNamedType } from "../classes/typeNames.js";
import { throwError } from "../errors/flashError.js";

export function checkArgumentCount(count: number, least: number, most: number, name: string): void {
  if (count < least || count > most) throwError(1063, name, least, count);
}

/** Checks the count and coerces each argument, for a call that the compiler couldn't see the target of. */
export function coerceArguments(args: any[], parameters: readonly string[], describe: () => string): any[] {
  const types = parameters.filter((parameter) => parameter !== "...");
  const least = types.filter((type) => !type.endsWith("=")).length;
  const most = types.length < parameters.length ? Infinity : types.length;
  if (args.length < least || args.length > most) checkArgumentCount(args.length, least, most, describe());
  return args.map((value, index) => coerceToNamedType(value, types[index]?.replace(/=$/, "") ?? "*"));
}

/** `arguments` as AS3 has it: an Array, with a `callee` that doesn't enumerate. */
export function argumentsOf(values: ArrayLike<any>, callee?: Function): any[] & { callee: Function } {
  const array: any = Array.from(values);
  return Object.defineProperty(array, "callee", { value: callee, writable: true, configurable: true });
}
