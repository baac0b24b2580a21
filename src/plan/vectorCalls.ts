/** When a call of a Vector's method can be made on an Array instead. */
import type { ClassDefinition, Type } from "../semantics/model.js";
import { isNumeric } from "../semantics/types.js";
import type { Expression, Node } from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/walk.js";
import { definitionOf } from "./syntaxQueries.js";
import { isInteger, isUntyped } from "./typeQueries.js";

const VISITING_METHODS = new Set(["every", "filter", "forEach", "some"]);

export function takesCallback(name: string): boolean {
  return name === "sort" || VISITING_METHODS.has(name);
}

/** A Vector that the call gives is then an Array too. `user` is the node around the call. */
export function arrayCallsAlike(
  name: string,
  args: readonly Expression[],
  vector: ClassDefinition,
  user: Node | undefined,
): boolean {
  const element = vector.element!;
  // The other methods show that an unwritten Boolean is null.
  if (element.tag === "Boolean") return name === "push" && convertUnseen(args, element);
  if (VISITING_METHODS.has(name)) return args.length === 1 && keepsType(args[0], vector);
  switch (name) {
    case "pop":
    case "shift":
    case "reverse":
      return args.length === 0;
    case "push":
    case "unshift":
      return convertUnseen(args, element);
    case "indexOf":
    case "lastIndexOf":
      return args.length === 1 && !isUntyped(element) && element.tag !== "Namespace";
    case "splice":
      return args.length >= 2 && convertUnseen(args.slice(2), element);
    case "slice":
      return args.length <= 2;
    case "removeAt":
      return args.length === 1;
    case "insertAt":
      return args.length === 2;
    case "concat":
      return args.every(({ type }) => type === vector);
    case "join":
      return isInteger(element) && args.every(({ constant }) => typeof constant?.value === "string");
    case "sort":
      return user?.kind === "ExpressionStatement";
    default:
      return false;
  }
}

/** A Vector converts its new elements only once they have all been evaluated. */
function convertUnseen(items: readonly Expression[], element: Type): boolean {
  return items.length < 2 || items.every(({ type }) => type === element || (isNumeric(type) && isNumeric(element)));
}

/** Whether a callback takes its third argument, the list itself, as that type or not at all. */
function keepsType(callback: Expression, vector: Type): boolean {
  const node = withoutParentheses(callback);
  const called = node.kind === "FunctionExpression" ? node.definition : definitionOf(node);
  // Any other may be overridden, or lie in a file that changes without this one.
  const isInSight = called?.home === "local" || called?.access === "private";
  if (called?.kind !== "function" || !isInSight || called.mayUseArguments) return false;
  return !called.signature.hasRest && (called.signature.parameters[2] ?? vector) === vector;
}
