import { incompatibleType } from "../../diagnostics/messages/semantics.js";
import type { Expression } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import type { Type } from "../model.js";
import type { Scope } from "../Scope.js";
import { hasMissingSupertype, isNumeric, isSubtype, isXml, qualifiedName, typeName } from "../types.js";

/** In the strict dialect, reports a value that can't be stored in a slot of type `to` without a cast. */
export function checkAssignable(value: Expression, to: Type, scope: Scope): void {
  const from = value.type;
  if (from === to || !scope.strict || isAssignable(from, to) || isLooselyTyped(value)) return;
  const isCastPossible = from.tag !== "void" && (isSubtype(to, from) || isNumeric(to) || to.tag === "String");
  const name = typeName(from) === typeName(to) ? qualifiedName : typeName;
  scope.unit.report(incompatibleType(name(from), name(to), isCastPossible), value);
}

function isAssignable(from: Type, to: Type): boolean {
  if (to.kind === "special" || to.tag === "Object" || to.tag === "Boolean") return true;
  if (from.kind === "special") return from.tag !== "void";
  if (isNumeric(from) && isNumeric(to)) return true;
  // A `Vector.<*>` may be any Vector, and is also what is left of an element type that wasn't found.
  if (from.element?.tag === "any" && to.element) return true;
  if (isSubtype(from, to) || isXml(from) || to.missing || hasMissingSupertype(from)) return true;
  // The user's copy of a runtime class stands in for it.
  return qualifiedName(from) === qualifiedName(to);
}

/** Expressions to which mxmlc gives a wider type than we do, and so lets pass. */
function isLooselyTyped(value: Expression): boolean {
  const node = withoutParentheses(value);
  switch (node.kind) {
    case "Conditional":
    case "Assignment":
    case "Sequence":
      return true;
    case "Unary":
      return node.operator === "void";
    case "Binary":
      return node.operator === "&&" || node.operator === "||";
    case "Call":
      return node.callee.kind === "Member" && /^(Vector|XML|XMLList)$/.test(node.callee.object.type.tag);
    default:
      return false;
  }
}
