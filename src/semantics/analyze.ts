import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { SourceText } from "../project/SourceText.js";
import type { File } from "../syntax/tree.js";
import { Analysis } from "./Analysis.js";
import type { ApiTable } from "./apiTable.js";
import { checkImports } from "./check/imports.js";
import { checkStatements } from "./check/statements.js";
import type { Program } from "./model.js";
import { splitDottedName } from "./types.js";

export interface LoadedSource {
  source: SourceText;
  tree: File;
  diagnostics: Diagnostic[];
  modulePath: string;
}

export interface Sources {
  /** The path of the file on the source paths that should define the name. */
  find(packageName: string, name: string): string | undefined;
  /** Whether the user has left the name out of the build, so that it counts as missing. */
  isExcluded?(packageName: string, name: string): boolean;
  load(path: string): LoadedSource;
}

export interface AnalyzeOptions {
  entries: readonly string[];
  strict: boolean;
  api: ApiTable;
  sources: Sources;
}

/** Resolves and types everything that the entries reach. Errors are in each unit's `diagnostics`. */
export function analyze(options: AnalyzeOptions): Program {
  const analysis = new Analysis(options);
  for (const path of options.entries) analysis.load(path);
  for (const unit of analysis.units.values()) checkStatements(unit.tree.statements, unit.scope);

  const units = [...analysis.units.values()].sort((first, second) => (first.modulePath < second.modulePath ? -1 : 1));
  for (const unit of units) {
    checkImports(unit);
    unit.finish();
  }
  return {
    units,
    types: analysis.types,
    find: (name) =>
      analysis.definitions.get(...splitDottedName(name))?.[0] ?? analysis.library.provided(...splitDottedName(name)),
  };
}
