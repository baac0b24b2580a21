import * as messages from "../../diagnostics/messages/lint.js";
import { completes } from "../../semantics/flow.js";
import type { Statement } from "../../syntax/tree.js";
import { flatten } from "../../syntax/walk.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** Reports the first statement of each dead stretch. */
export function unreachableCode(index: UnitIndex, report: Report): void {
  for (const node of index.all("Block", "SwitchCase")) {
    const end = node.statements.findIndex((statement) => !completes(statement));
    // Under another define, what follows a `CONFIG::` block may run.
    if (end < 0 || node.statements[end].kind === "Spliced") continue;
    const dead = flatten(node.statements.slice(end + 1)).find(isWorthReporting);
    if (dead) report(messages.unreachableCode(), dead);
  }
}

/** Declarations are hoisted, a `break` after `return` is a habit, and mxmlc demands a last `return`. */
function isWorthReporting(statement: Statement): boolean {
  switch (statement.kind) {
    case "VariableDeclaration":
      return statement.variables.some((variable) => variable.initializer);
    case "Return":
      return statement.value !== undefined && !statement.value.constant;
    case "FunctionDeclaration":
    case "Empty":
    case "Omitted":
    case "Jump":
      return false;
    default:
      return true;
  }
}
