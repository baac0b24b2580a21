/** On an object, its newest method closure, which starts a list of them all. */
const CLOSURES = Symbol("closures");
const NEXT = Symbol("next");
const METHOD = Symbol("method");
/** Told apart from the holder of the list, which a class or the object of a plain constructor may have inherited. */
const RECEIVER = Symbol("receiver");

/** A method as a value. The same instance and method always give the same function. */
export function bound<F extends Function>(object: any, method: F): F {
  const newest = object[CLOSURES];
  const isIt = newest !== undefined && newest[METHOD] === method && typeof object === "object";
  return isIt ? newest : findOrBind(object, method);
}

/** `bound`, for any value. */
export function findOrBind(object: any, method: Function): any {
  const newest = object[CLOSURES];
  for (let known = newest; known !== undefined; known = known[NEXT]) {
    if (known[METHOD] === method && known[RECEIVER] === object) return known;
  }
  const closure: any = bindMethod(object, method);
  closure[RECEIVER] = object;
  closure[NEXT] = newest;
  if (typeof object === "object" || typeof object === "function") object[CLOSURES] = closure;
  return closure;
}

/** A method closure that is not cached. */
export function bindMethod(object: unknown, method: Function): Function {
  // The engine can inline this, and can't inline a function that `bind` made.
  const closure: any = (...args: any[]) => method.apply(object, args);
  closure[METHOD] = method;
  return closure;
}

/** The method behind a method closure, and undefined for any other function. */
export function methodBehind(fn: Function): Function | undefined {
  return (fn as any)[METHOD];
}

/** The object that a cached method closure calls its method on. */
export function receiverBehind(fn: Function): unknown {
  return (fn as any)[RECEIVER];
}

export function isMethodClosure(fn: Function): boolean {
  return fn?.[METHOD as never] !== undefined;
}
