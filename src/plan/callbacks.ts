import type { Definition, FunctionDefinition, Unit } from "../semantics/model.js";
import { isNullTest, LOOPS, roleOf } from "./syntaxQueries.js";
import { walk } from "./walk.js";

/** About what V8 inlines. */
const LONGEST_BODY = 400;

/**
 * Whether a short method of this file does nothing with a parameter but call it, or test it. Nobody can then tell one
 * closure from another, and V8 makes none at all for a `bind` that it sees called.
 */
export function onlyCallsParameter(callee: FunctionDefinition, index: number, unit: Unit): boolean {
  const isFinal = callee.access === "private" || callee.home === "static";
  const { body, parameters } = (callee.unit === unit && isFinal && !callee.mayUseArguments && callee.node) || {};
  const parameter: Definition | undefined = parameters?.[index]?.definition;
  if (!body || body.end - body.start > LONGEST_BODY || parameters![index]?.isRest !== false) return false;
  let onlyCalls = true;
  walk(body, (node, parent) => {
    if (LOOPS.has(node.kind) || node.kind === "FunctionExpression") onlyCalls = false;
    if (node.kind === "Identifier" && node.definition === parameter) {
      onlyCalls &&= roleOf(node, parent) === "call" || parent?.kind === "If" || isNullTest(parent);
    }
    return onlyCalls;
  });
  return onlyCalls;
}
