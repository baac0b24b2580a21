import { misplacedModifier } from "../../diagnostics/messages/semantics.js";
import type { ModifierKeyword } from "../../syntax/tree.js";
import type { Declaration } from "../declare.js";
import type { Scope } from "../Scope.js";

export function checkModifiers(node: Declaration, scope: Scope): void {
  for (const modifier of node.modifiers) {
    const place = violatedRule(modifier, node, scope);
    if (place)
      scope.unit.report(misplacedModifier(modifier, place), { start: node.modifiersStart, end: node.keywordStart });
  }
}

/** Where the modifier belongs, if this isn't such a place. */
function violatedRule(modifier: ModifierKeyword, node: Declaration, scope: Scope): string | undefined {
  const isInFunction = scope.frame.node !== undefined;
  const isMember = !isInFunction && scope.owner !== undefined && !scope.owner.isInterface;
  switch (modifier) {
    case "private":
    case "protected":
    case "static":
      return isMember ? undefined : "a member of a class";
    case "public":
      return isMember || (!isInFunction && !scope.owner) ? undefined : "a member of a class or a package";
    case "override": {
      const isMethod = isMember && node.kind === "FunctionDeclaration" && !node.modifiers.includes("static");
      return isMethod ? undefined : "an instance method or accessor";
    }
    case "dynamic":
      return node.kind === "ClassDeclaration" ? undefined : "a class";
    default:
      return undefined;
  }
}
