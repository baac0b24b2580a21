import { FUNCTION_TEXT } from "../callConversion.js";
import type { BuiltinTable } from "../classes/builtinTable.js";
import { isPrimitive } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { prototypeOf } from "../properties/prototypes.js";
import { thisOrGlobal } from "../scriptGlobal.js";
import { cast } from "../typeTests.js";
import { methodBehind } from "./bound.js";
import { functionLength } from "./functionLength.js";
import { applyFunction } from "./invoke.js";

function toString(this: any): string {
  cast(thisOrGlobal(this), Function);
  return FUNCTION_TEXT;
}

/** Flash has no compiler at run time, so only the empty function can be made. */
function createFunction(...args: any[]): Function {
  if (args.length > 0) throwError(1066);
  return function () {};
}

const methods = {
  call(this: any, thisValue: any, ...args: any[]): any {
    return applyFunction(cast(this, Function), thisValue, args);
  },
  apply(this: any, thisValue: any, args: any): any {
    return applyFunction(cast(this, Function), thisValue, args);
  },
};

export const functionTable: BuiltinTable = {
  methods,
  accessors: {
    length: {
      get() {
        return functionLength(this);
      },
    },
    prototype: {
      get() {
        return prototypeOf(this);
      },
      set(value) {
        if (methodBehind(this)) throwError(1074, "prototype", "MethodClosure");
        if (value !== null && value !== undefined && isPrimitive(value)) throwError(1049);
        this.prototype = value ?? null;
      },
    },
  },
  prototype: { ...methods, toString, toLocaleString: toString },
  statics: { length: 1 },
  call: createFunction,
  construct: createFunction,
};
