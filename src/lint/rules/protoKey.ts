import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

const KEY = "__proto__";

export function protoKey(index: UnitIndex, report: Report): void {
  if (!index.unit.source.text.includes(KEY)) return;
  for (const node of index.all("StringLiteral")) if (node.value === KEY) report(messages.protoKey(), node);
  for (const node of index.all("Member")) if (node.name.text === KEY) report(messages.protoKey(), node.name);
}
