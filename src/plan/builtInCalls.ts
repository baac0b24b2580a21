/** When a call of a built-in type's method does in JavaScript what it did in Flash. */
import type { Definition } from "../semantics/model.js";
import type { Expression } from "../syntax/tree.js";
import { literalKey } from "./syntaxQueries.js";
import { isPrimitive, isUntyped } from "./typeQueries.js";

/** Whether these arguments make the method's helper needless, if it has one. */
export function skipsHelper({ name, runtime }: Definition, args: readonly Expression[]): boolean {
  if (!runtime?.helper) return true;
  if (!runtime.plainForPrimitives || args.length === 0 || !args.every((each) => isPrimitive(each.type))) return false;
  // Flash reads no "$" patterns where it looks for plain text, and splits "" into one part.
  if (name === "replace") return args.length === 2 && literalKey(args[1])?.includes("$") === false;
  return name !== "split" || literalKey(args[0]) !== "";
}

/** Whether a method that has no helper is called in a way that only Flash's own version handles. */
export function isUnusualCall({ name, owner, runtime }: Definition, args: readonly Expression[]): boolean {
  if (runtime?.helper) return false;
  if (owner?.tag !== "String") return name === "splice" && args.length === 0;
  if (args.length === 0) return /^(char|indexOf|lastIndexOf|substring)/.test(name);
  return args.some(({ type }) => !isPrimitive(type) && !isUntyped(type));
}
