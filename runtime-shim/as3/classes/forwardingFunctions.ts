import { functionLength } from "../functions/functionLength.js";
import { cast } from "../typeTests.js";
import { withLength, type BuiltinFunction } from "./builtinTable.js";

/** Prototype functions that cast `this` to the class and call its method of the same name, for `prototype` in a declaration. */
export function forwardingFunctions(type: Function, names: readonly string[]): Record<string, BuiltinFunction> {
  const functions: Record<string, BuiltinFunction> = {};
  for (const name of names) {
    const method: Function = type.prototype[name];
    functions[name] = withLength(functionLength(method), function (this: any, ...args: any[]): any {
      return method.apply(cast(this, type), args);
    });
  }
  return functions;
}
