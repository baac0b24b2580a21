import * as messages from "../../diagnostics/messages/lint.js";
import { dottedName } from "../../semantics/types.js";
import type { Report } from "../Rule.js";
import type { UnitIndex } from "../UnitIndex.js";

export function unusedImport(index: UnitIndex, report: Report): void {
  const used = new Set<string>();
  for (const { home, packageName, name, missing } of index.usedDefinitions) {
    if (home !== "package") continue;
    used.add(dottedName(packageName, name)).add(dottedName(packageName, "*"));
    // A missing name could come from any wildcard of Adobe's.
    if (missing) used.add(packageName.split(".", 1)[0]);
  }
  for (const node of index.all("Import")) {
    const { packageName, name } = node;
    const full = dottedName(packageName, name);
    if (used.has(full) || packageName === "__AS3__.vec" || (name === "*" && used.has(packageName.split(".", 1)[0]))) {
      continue;
    }
    if (name === "*" ? index.omittedWords.size > 0 : index.omittedWords.has(name)) continue;
    report(messages.unusedImport(full), node);
  }
}
