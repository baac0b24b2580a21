import { declareClass } from "../classes/declareClass.js";
import { Error } from "../toplevel/Error.js";

/** The error for a Flash feature that the runtime lacks. */
export function notProvided(what: string): Error {
  return new Error(`${what} is not provided by as3ts.`);
}

export function throwNotProvided(what: string): any {
  throw notProvided(what);
}

const missingClasses = new Map<string, Function>();

/** Stands for a Flash class that the runtime lacks. It can be extended and tested with `is`; any other use throws. */
export function missingClass(name: string): any {
  if (!missingClasses.has(name)) missingClasses.set(name, createMissingClass(name));
  return missingClasses.get(name);
}

function createMissingClass(name: string): Function {
  const missing = class {
    constructor() {
      throw notProvided(name);
    }
  };
  const type: Function = new Proxy(missing, {
    get(target, key, receiver) {
      if (typeof key === "symbol" || key in target || receiver !== type) return Reflect.get(target, key, receiver);
      throw notProvided(`${name}.${key}`);
    },
    set(target, key, value, receiver) {
      if (typeof key === "symbol" || receiver !== type) return Reflect.set(target, key, value, receiver);
      throw notProvided(`${name}.${key}`);
    },
  });
  declareClass(type, name.replace(/\.(?=[^.]*$)/, "::"));
  return type;
}
