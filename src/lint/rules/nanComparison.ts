import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

const COMPARISONS = new Set(["==", "===", "!=", "!==", "<", ">", "<=", ">="]);

export function nanComparison(index: UnitIndex, report: Report): void {
  for (const node of index.all("Binary")) {
    const hasNaN = Number.isNaN(node.left.constant?.value) || Number.isNaN(node.right.constant?.value);
    if (hasNaN && COMPARISONS.has(node.operator)) report(messages.nanComparison(node.operator.startsWith("!")), node);
  }
}
