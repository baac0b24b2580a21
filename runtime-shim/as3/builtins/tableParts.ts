/** What the tables of exact members are built from. */
import { withLength, type BuiltinFunction } from "../classes/builtinTable.js";
import { AS3_URI } from "../classes/members.js";
import { throwError } from "../errors/flashError.js";
import { prototypeOf } from "../properties/prototypes.js";

/** By name: the AS3 `length`, and a function that takes the receiver first. */
export type ReceiverFunctions<T> = Record<string, readonly [number, (receiver: T, ...args: any[]) => unknown]>;

/** Turns the functions into methods, which pass `this` through `receiverOf`. With an `owner`, extra arguments throw. */
export function receiverMethods<T>(
  functions: ReceiverFunctions<T>,
  receiverOf: (value: any) => T,
  owner?: string,
): Record<string, BuiltinFunction> {
  const methods: Record<string, BuiltinFunction> = {};
  for (const [name, [length, call]] of Object.entries(functions)) {
    methods[name] = withLength(length, function (this: any, ...args: any[]): unknown {
      if (owner && args.length > length) throwError(1063, `${owner}/${AS3_URI}::${name}()`, 0, args.length);
      return call(receiverOf(this), ...args);
    });
  }
  return methods;
}

/** The `this` of a primitive type's `toString` or `valueOf`. The type's prototype stands for `empty`. */
export function primitiveReceiver<T>(
  receiver: any,
  type: Function,
  label: string,
  empty: T,
  accepts: (value: unknown) => boolean,
): T {
  if (accepts(receiver)) return receiver;
  return receiver === prototypeOf(type) ? empty : throwError(1004, label);
}
