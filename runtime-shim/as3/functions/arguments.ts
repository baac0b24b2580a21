import { coerceToNamedType } from "../classes/typeNames.js";
import { throwError } from "../errors/flashError.js";

interface Signature {
  readonly types: readonly string[];
  readonly least: number;
  readonly most: number;
}

const signatures = /* @__PURE__ */ new WeakMap<readonly string[], Signature>();

export function checkArgumentCount(count: number, least: number, most: number, name: string): void {
  if (count < least || count > most) throwError(1063, name, least, count);
}

/** Checks the count and coerces each argument in place, for a call that the compiler couldn't see the target of. */
export function coerceArguments(args: any[], parameters: readonly string[], describe: () => string): any[] {
  const { types, least, most } = signatures.get(parameters) ?? readSignature(parameters);
  if (args.length < least || args.length > most) checkArgumentCount(args.length, least, most, describe());
  for (let at = 0; at < args.length && at < types.length; at++) args[at] = coerceToNamedType(args[at], types[at]);
  return args;
}

function readSignature(parameters: readonly string[]): Signature {
  const listed = parameters.filter((parameter) => parameter !== "...");
  const signature = {
    types: listed.map((type) => type.replace(/=$/, "")),
    least: listed.filter((type) => !type.endsWith("=")).length,
    most: listed.length < parameters.length ? Infinity : listed.length,
  };
  signatures.set(parameters, signature);
  return signature;
}

/** `arguments` as AS3 has it: an Array, with a `callee` that doesn't enumerate. */
export function argumentsOf(values: ArrayLike<any>, callee?: Function): any[] & { callee: Function } {
  const array: any = [];
  for (let index = 0; index < values.length; index++) array.push(values[index]);
  // The compiler passes null where the function never names `callee`.
  if (callee === null) return array;
  return Object.defineProperty(array, "callee", { value: callee, writable: true, configurable: true });
}
