import { unknownImport } from "../../diagnostics/messages/semantics.js";
import { isPlatformPackage } from "../lookup/packages.js";
import type { SourceUnit } from "../SourceUnit.js";
import { dottedName } from "../types.js";
import { importHint } from "./hints.js";

/** An import must name something, though an unused one doesn't bring its file into the program. */
export function checkImports({ analysis, imports, scope }: SourceUnit): void {
  if (!analysis.strict) return;
  for (const node of imports) {
    const { packageName, name } = node;
    if (name === "*" || isPlatformPackage(packageName)) continue;
    if (analysis.hasSource(packageName, name, scope.unit) || analysis.library.provided(packageName, name)) continue;
    scope.unit.report(unknownImport(dottedName(packageName, name), importHint(name, scope)), node);
  }
}
