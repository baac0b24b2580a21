import { builtinTableOf } from "../classes/builtinTables.js";
import { isClass, qualifiedNameOf } from "../classes/classOf.js";
import { classInfos } from "../classes/declareClass.js";
import { withholdTraits } from "../classes/traits.js";
import { isPrimitive } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { prototypeOf } from "../properties/prototypes.js";
import { Class } from "../toplevel/Class.js";
import { coerceArguments } from "./arguments.js";
import { methodBehind } from "./bound.js";
import { invoke } from "./invoke.js";

/** `callee(...args)` */
export function callFunction(callee: any, ...args: any[]): any {
  return typeof callee === "function" && !isClass(callee) ? callee(...args) : invoke(callee, undefined, args);
}

/** The classes that `construct` has found to need nothing but `new`. */
const plainClasses = /* @__PURE__ */ new WeakSet<object>();

/** `new callee(...args)` */
export function construct(callee: any, ...args: any[]): any {
  return plainClasses.has(callee) ? new callee(...args) : constructAny(callee, ...args);
}

function constructAny(callee: any, ...args: any[]): any {
  if (isClass(callee)) return constructClass(callee, args);
  if (typeof callee !== "function") throwError(1007);
  const method = methodBehind(callee);
  if (method) throwError(1064, `${method.name}()`);
  if (prototypeOf(callee) === undefined) callee.prototype = {};
  const object = Object.create(callee.prototype);
  if (object.constructor !== callee && object.constructor !== Object) withholdTraits(callee.prototype);
  const result = Reflect.apply(callee, object, args);
  return result === null || !isPrimitive(result) ? result : object;
}

function constructClass(type: any, args: any[]): any {
  if (type === Math) throwError(1076);
  if (type === Class) throwError(1115, "Class$");
  if (classInfos.get(type)?.isInterface) throwError(1001, `${qualifiedNameOf(type)}()`);
  const table = builtinTableOf(type);
  if (table) return (table.construct ?? table.call)(...args);
  const parameters = classInfos.get(type)?.declaration.parameters;
  if (!parameters) plainClasses.add(type);
  return new type(...(parameters ? coerceArguments(args, parameters, () => `${qualifiedNameOf(type)}()`) : args));
}
