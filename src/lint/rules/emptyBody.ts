import * as messages from "../../diagnostics/messages/lint.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

const KEYWORDS = { While: "while", For: "for", ForIn: "for", With: "with" };

/** `if (done);` */
export function emptyBody(index: UnitIndex, report: Report): void {
  for (const { whenTrue, whenFalse } of index.all("If")) {
    if (whenTrue.kind === "Empty") report(messages.emptyBody("if"), whenTrue);
    if (whenFalse?.kind === "Empty") report(messages.emptyBody("else"), whenFalse);
  }
  for (const { kind, body } of index.all("While", "For", "ForIn", "With")) {
    if (body.kind === "Empty") report(messages.emptyBody(KEYWORDS[kind]), body);
  }
}
