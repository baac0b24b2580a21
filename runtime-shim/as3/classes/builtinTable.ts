export type BuiltinFunction = (this: any, ...args: any[]) => any;

export interface BuiltinAccessor {
  get(this: any): any;
  /** Receives the value uncoerced. Without it, a write throws #1074. */
  set?(this: any, value: any): void;
}

/**
 * The exact members of a type whose values are JavaScript's own. Every function gets its receiver as `this` and its
 * arguments uncoerced. Its AS3 `length` is the number of parameters in its source, unless `withLength` gave another.
 */
export interface BuiltinTable {
  /** Instance methods, which are in the AS3 namespace. `this` is always of the type. */
  methods?: Record<string, BuiltinFunction>;
  accessors?: Record<string, BuiltinAccessor>;
  /** The properties of `Type.prototype`. A program can call these functions with any `this`. */
  prototype?: Record<string, unknown>;
  /** Static constants (`length` among them) and static methods. */
  statics?: Record<string, unknown>;
  /** `Type(...args)` */
  call?(...args: any[]): any;
  /** `new Type(...args)` */
  construct?(...args: any[]): any;
}

/** The type of `builtinTables` in `builtins/members.ts`. Object's and Function's tables are the object model's. */
export type BuiltinTables = Record<
  "Array" | "String" | "Number" | "int" | "uint" | "Boolean" | "RegExp" | "Math",
  BuiltinTable
>;

export const DECLARED_LENGTH: unique symbol = Symbol("length");

/** Gives a function the `length` that AS3 reports, where its parameter list suggests another. */
export function withLength<F extends Function>(length: number, fn: F): F {
  return Object.defineProperty(fn, DECLARED_LENGTH, { value: length });
}
