/** One method closure. An object's closures form a list that hangs from it. */
interface Binding {
  readonly method: Function;
  /** Told apart from the holder, since a class inherits the list of its base. */
  readonly receiver: unknown;
  readonly closure: Function;
  readonly next: Binding | undefined;
}

const BINDINGS = Symbol("bindings");
const METHOD = Symbol("method");

/** A method as a value. The same object and method always give the same function. */
export function bound<F extends Function>(object: any, method: F): F {
  const first: Binding | undefined = object[BINDINGS];
  if (first !== undefined && first.method === method && first.receiver === object) return first.closure as F;
  return findOrBind(object, method, first) as F;
}

function findOrBind(object: any, method: Function, first: Binding | undefined): Function {
  for (let binding = first; binding !== undefined; binding = binding.next) {
    if (binding.method === method && binding.receiver === object) return binding.closure;
  }
  const closure = bindMethod(object, method);
  if (typeof object === "object" || typeof object === "function") {
    object[BINDINGS] = { method, receiver: object, closure, next: first } satisfies Binding;
  }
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

export function isMethodClosure(fn: Function): boolean {
  return fn?.[METHOD as never] !== undefined;
}
