import * as messages from "../../diagnostics/messages/lint.js";
import type { Expression } from "../../syntax/tree.js";
import { withoutParentheses } from "../../syntax/walk.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** A function's name where only its result makes sense: as a statement, as a condition, or in arithmetic. */
export function uncalledMethod(index: UnitIndex, report: Report): void {
  const places: Expression[] = [
    ...index.all("ExpressionStatement").map((node) => node.expression),
    ...index.conditions(),
    ...index.all("Unary").flatMap((node) => (node.operator === "!" || node.operator === "-" ? node.operand : [])),
    ...index.all("Binary").flatMap((node) => {
      if (node.operator === "&&") return node.left;
      return /^([-+*/%]|[<>]=?)$/.test(node.operator) ? [node.left, node.right] : [];
    }),
  ];
  for (const node of places.map(withoutParentheses)) {
    if (node.kind !== "Identifier" && node.kind !== "Member" && node.kind !== "Selector") continue;
    const { definition } = node;
    // A package's function may be named only so that it is linked in.
    if (definition?.kind !== "function" || definition.home === "package" || node.dynamicScopes) continue;
    report(messages.uncalledMethod(definition.name), node);
  }
}
