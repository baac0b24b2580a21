import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";
import { cast } from "../typeTests.js";
import { definitions } from "./definitions.js";

const NATIVE_CLASSES = { Object, Array, Function, RegExp, String, Number, Boolean, Math };

/** The class or other definition with that qualified name, or undefined if none has been declared. */
export function findDefinition(name: string): any {
  if (name === "int") return int;
  if (name === "uint") return uint;
  if (Object.hasOwn(NATIVE_CLASSES, name)) return NATIVE_CLASSES[name as keyof typeof NATIVE_CLASSES];
  return definitions.get(name)?.();
}

/** A store into a slot whose type a declaration names. A class that has no declaration can't be checked. */
export function coerceToNamedType(value: any, name: string): any {
  if (name === "*" || (name === "Number" && typeof value === "number")) return value;
  if (name === "int") return int(value);
  const type = findDefinition(name);
  return type ? cast(value, type) : (value ?? null);
}
