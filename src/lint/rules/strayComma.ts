import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

/** `[1, , 2]`. One comma at the end adds no element. */
export function strayComma(index: UnitIndex, report: Report): void {
  for (const node of index.all("ArrayLiteral")) {
    if (node.elements.includes(undefined)) report(messages.strayComma(), node);
  }
}
