import { builtinTableOf } from "../classes/builtinTables.js";
import { isClass } from "../classes/classOf.js";
import { throwError } from "../errors/flashError.js";
import { throwNullAccess } from "../errors/throwNullAccess.js";
import { getProperty } from "../properties/access.js";
import { CALL_CLASS, CONVERT } from "../properties/hooks.js";
import { inheritedProperty, mayPrototypesHaveChanged } from "../properties/prototypes.js";
import { cast, isArray } from "../typeTests.js";

/** Calls any value as AS3 would. A class converts its argument. `name` is for the error when nothing can be called. */
export function invoke(callee: any, thisValue: any, args: ArrayLike<any>, name: string = "value"): any {
  if (isClass(callee)) return callClass(callee, args as any[]);
  return typeof callee === "function" ? Reflect.apply(callee, thisValue, args) : throwError(1006, name);
}

function callClass(type: any, args: any[]): any {
  if (type === Math) throwError(1075);
  const table = builtinTableOf(type);
  if (table?.call) return table.call(...args);
  if (Object.hasOwn(type, CALL_CLASS)) return type[CALL_CLASS](...args);
  if (args.length !== 1) throwError(1112, args.length);
  return Object.hasOwn(type, CONVERT) ? type[CONVERT](args[0], getProperty) : cast(args[0], type);
}

/** `fn.apply(thisValue, args)` */
export function applyFunction(fn: Function, thisValue?: any, args?: any): any {
  if (args !== null && args !== undefined && !isArray(args)) throwError(1116);
  return fn === null || fn === undefined ? throwNullAccess(fn) : invoke(fn, thisValue, withoutHoles(args ?? []));
}

/** A hole reads as what the program has put on Array.prototype. */
function withoutHoles(args: any[]): any[] {
  if (!mayPrototypesHaveChanged()) return args;
  return Array.from(args, (value, index) => (index in args ? value : inheritedProperty(args, String(index))));
}

/** `fn.call(thisValue, ...args)` */
export function callWithThis(fn: Function, thisValue?: any, ...args: any[]): any {
  return applyFunction(fn, thisValue, args);
}
