import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** `if (a = b)`. An assignment in parentheses of its own is taken to be meant. */
export function assignmentInCondition(index: UnitIndex, report: Report): void {
  for (const test of index.conditions()) {
    if (test.kind === "Assignment" && !test.operator) report(messages.assignmentInCondition(), test);
  }
}
