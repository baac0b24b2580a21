import type { Expression } from "../../syntax/tree.js";
import { coerceConstant, type Known } from "../constants.js";
import type { VariableDefinition } from "../model.js";
import type { Scope } from "../Scope.js";
import { checkExpression } from "./expressions.js";

/** Bounds the recursion through constants that wait on later ones. Past it, a value is left to run time. */
const DEEPEST_CHAIN = 100;

/** The value of a constant whose initialiser has been checked. */
export function constantOf(variable: VariableDefinition): Known {
  const known = variable.nodes[0].initializer?.constant;
  return known && coerceConstant(known.value, variable.type);
}

/** The value of a constant that is used before its turn to be checked. */
export function constantAhead(variable: VariableDefinition, scope: Scope): Known {
  const { initializer } = variable.nodes[0];
  const { analysis } = scope.unit;
  if (!initializer || !mayBeConstant(initializer) || analysis.constantDepth >= DEEPEST_CHAIN) return undefined;
  analysis.constantDepth++;
  checkExpression(initializer, scope);
  analysis.constantDepth--;
  return constantOf(variable);
}

function mayBeConstant(node: Expression): boolean {
  for (; node.kind === "Binary"; node = node.left) if (!mayBeConstant(node.right)) return false;
  switch (node.kind) {
    case "NumberLiteral":
    case "StringLiteral":
    case "KeywordLiteral":
    case "ConfigConstant":
    case "Identifier":
      return true;
    case "Member":
      return mayBeConstant(node.object);
    case "Selector":
      return !node.key && (!node.object || mayBeConstant(node.object));
    case "Parenthesized":
      return mayBeConstant(node.expression);
    case "Unary":
      return mayBeConstant(node.operand);
    case "Conditional":
      return [node.test, node.whenTrue, node.whenFalse].every(mayBeConstant);
    default:
      return false;
  }
}
