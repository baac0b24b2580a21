import { forwardingFunctions } from "../classes/forwardingFunctions.js";
import { prototypeOf } from "../properties/prototypes.js";

/** The methods that Flash leaves off the prototype, or puts there in another form. */
const NOT_FORWARDED = ["constructor", "valueOf", "toJSON", "notification", "setNotification"];

/**
 * The AS3 prototype of an E4X class: a function for each method. The prototype is no instance of its class, so the
 * functions that every object needs treat it as a plain one.
 */
export function prototypeFunctions(type: Function, extras: Record<string, unknown> = {}): Record<string, unknown> {
  const members = Object.getOwnPropertyDescriptors(type.prototype);
  const names = Object.keys(members).filter(
    (name) => members[name].value && name[0] !== "$" && !NOT_FORWARDED.includes(name),
  );
  const functions = forwardingFunctions(type, names);
  const { toString, hasOwnProperty, propertyIsEnumerable } = functions;

  functions.toString = function (): string {
    return this === prototypeOf(type) ? "" : toString.call(this);
  };
  for (const [name, forward] of Object.entries({ hasOwnProperty, propertyIsEnumerable })) {
    if (!names.includes(name)) continue;
    functions[name] = function (key: unknown): boolean {
      return (this === prototypeOf(type) ? prototypeOf(Object)[name] : forward).call(this, key);
    };
  }
  return { ...functions, ...extras };
}
