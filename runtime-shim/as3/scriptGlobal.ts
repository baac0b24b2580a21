import { classInfos } from "./classes/declareClass.js";

class ScriptGlobal {
  static {
    // Not through declareClass, since no program can ask for this class by name.
    classInfos.set(this, { name: "global", declaration: { dynamic: true, members: {} } });
  }
}

/** A file's global object. `bindings` has an accessor for each of the file's definitions. */
export function scriptGlobal(bindings: object = {}): any {
  const global = new ScriptGlobal();
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(bindings))) {
    Object.defineProperty(global, name, { ...descriptor, enumerable: false, configurable: false });
  }
  return global;
}

let builtinGlobal: object;

/** The `this` of a built-in function, which is the built-ins' own global object when the caller gave none. */
export function thisOrGlobal(thisValue: any): any {
  return thisValue ?? (builtinGlobal ??= scriptGlobal());
}
