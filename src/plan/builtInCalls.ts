/** When a call of a built-in type's method does in JavaScript what it did in Flash. */
import type { Definition, Unit } from "../semantics/model.js";
import type { Call, Expression } from "../syntax/tree.js";
import { definitionOf, literalKey } from "./syntaxQueries.js";
import { isInteger, isPrimitive, isUntyped } from "./typeQueries.js";
import { isDenseArray } from "./denseArrays.js";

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

/** Whether types prove that JavaScript's method does all that Flash's does, where a helper would be called otherwise. */
export function callsAlike({ name, owner }: Definition, { callee, args }: Call, unit: Unit, isExact: boolean): boolean {
  const receiver = callee.kind === "Member" ? callee.object : undefined;
  if (!receiver || receiver.type !== owner) return false;
  if (owner.tag === "Function") {
    const hasList = name === "call" || (name === "apply" && args.length === 2 && args[1].type.tag === "Array");
    return !isExact && args.length > 0 && hasList && definitionOf(receiver)?.kind === "variable";
  }
  if (!isExact) return false;
  if (owner.tag === "Array") return (name === "push" || name === "pop") && isDenseArray(receiver, unit);
  const readsCharacter = owner.tag === "String" && (name === "charAt" || name === "charCodeAt");
  return readsCharacter && args.length === 1 && isInteger(args[0].type);
}
