import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

export function duplicateVariable(index: UnitIndex, report: Report): void {
  for (const node of index.all("Variable")) {
    if (node.definition.nodes[0] !== node) report(messages.duplicateVariable(node.name.text), node.name);
  }
}
