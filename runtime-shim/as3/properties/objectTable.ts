import { describeObject } from "../callConversion.js";
import type { BuiltinTable } from "../classes/builtinTable.js";
import { isClass } from "../classes/classOf.js";
import { thisOrGlobal } from "../scriptGlobal.js";
import { hasOwn, isEnumerable, setEnumerable } from "./ownProperties.js";
import { isPrototypeOf } from "./prototypes.js";

function toString(this: any): string {
  // Flash gives the index of the function in its SWF, which means nothing here.
  if (typeof this === "function" && !isClass(this)) return "[object Function-0]";
  return describeObject(Object(thisOrGlobal(this)));
}

function toObject(value?: any): any {
  return value ?? {};
}

const methods = {
  hasOwnProperty(this: any, name: any): boolean {
    return hasOwn(thisOrGlobal(this), name);
  },
  propertyIsEnumerable(this: any, name: any): boolean {
    return isEnumerable(thisOrGlobal(this), name);
  },
  isPrototypeOf(this: any, value: any): boolean {
    return isPrototypeOf(thisOrGlobal(this), value);
  },
};

export const objectTable: BuiltinTable = {
  methods,
  prototype: {
    ...methods,
    setPropertyIsEnumerable(this: any, name: any, enumerable: any): void {
      setEnumerable(thisOrGlobal(this), name, enumerable);
    },
    toString,
    toLocaleString: toString,
    valueOf(this: any): any {
      return thisOrGlobal(this);
    },
  },
  statics: { length: 1 },
  call: toObject,
  construct: toObject,
};
