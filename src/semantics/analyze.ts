import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import type { SourceText } from "../util/SourceText.js";
import type { File } from "../syntax/tree.js";
import { Analysis } from "./Analysis.js";
import type { ApiTable } from "./apiTable.js";
import { checkImports } from "./check/imports.js";
import { checkStatements } from "./check/statements.js";
import type { Foreign, Program } from "./model.js";
import type { SourceUnit } from "./SourceUnit.js";
import { splitDottedName } from "./types.js";
import { dropOrRenewChanged, dropUnreached } from "./update.js";

export interface LoadedSource {
  source: SourceText;
  tree: File;
  diagnostics: Diagnostic[];
  modulePath: string;
  foreign?: Foreign;
}

export interface Sources {
  /** The path of the file on the source paths that should define the name. */
  find(packageName: string, name: string): string | undefined;
  /** Whether the user has left the name out of the build, so that it counts as missing. */
  isExcluded?(packageName: string, name: string): boolean;
  /** Gives the same tree for as long as the file is unchanged, and the tree has not been discarded. */
  load(path: string): LoadedSource;
  /** Later phases remember what they learn about a tree, so none may be analyzed twice. */
  discard?(path: string, tree: File): void;
}

export interface AnalyzeOptions {
  entries: readonly string[];
  strict: boolean;
  api: ApiTable;
  sources: Sources;
}

/** Resolves and types everything that the entries reach. Errors are in each unit's `diagnostics`. */
export function analyze(options: AnalyzeOptions): Program {
  return new Analyzer().analyze(options);
}

/** Analyzes one project as often as asked, and redoes only what the changes in between affect. */
export class Analyzer {
  private analysis: Analysis | undefined;
  private entries: readonly string[] = [];

  /** `filesMoved` says that a file may have appeared or gone since the last call. */
  analyze(options: AnalyzeOptions, filesMoved = true): Program {
    let { analysis } = this;
    // If anything throws, the next call starts afresh.
    this.analysis = undefined;
    if (analysis && !this.update(analysis, options, filesMoved)) {
      dropUnreached(analysis, []);
      analysis = undefined;
    }
    if (!analysis) complete((analysis = new Analysis(options)), options.entries);
    this.analysis = analysis;
    this.entries = options.entries;
    return programOf(analysis);
  }

  /** False when the result could differ from a first analysis, because it depends on the order in which files load. */
  private update(analysis: Analysis, { sources, entries }: AnalyzeOptions, filesMoved: boolean): boolean {
    const before = irregularEntries(analysis, this.entries);
    analysis.sources = sources;
    if (!before) return false;
    dropOrRenewChanged(analysis, filesMoved);
    complete(analysis, entries);
    dropUnreached(analysis, entries);
    const after = irregularEntries(analysis, entries);
    return after?.length === before.length && after.every((unit, index) => unit === before[index]);
  }
}

/** Entries load first and in a fixed order. Undefined if any other file isn't where its definitions say. */
function irregularEntries(analysis: Analysis, entries: readonly string[]): SourceUnit[] | undefined {
  if (analysis.hasMisplacedFile) return undefined;
  const irregular = new Set([...analysis.units.values()].filter((unit) => analysis.isIrregular(unit)));
  const loadedFirst = entries.map((path) => analysis.load(path)).filter((unit) => irregular.has(unit));
  return loadedFirst.length === irregular.size ? loadedFirst : undefined;
}

function complete(analysis: Analysis, entries: readonly string[]): void {
  for (const path of entries) analysis.load(path);
  for (const unit of analysis.unchecked) {
    checkStatements(unit.tree.statements, unit.scope);
    for (const path of unit.foreign?.imports.values() ?? []) unit.dependOn(analysis.load(path));
  }
  for (const unit of analysis.unchecked.splice(0)) {
    checkImports(unit);
    unit.finish();
  }
}

function programOf(analysis: Analysis): Program {
  const units = [...analysis.units.values()].sort((first, second) => (first.modulePath < second.modulePath ? -1 : 1));
  return {
    units,
    types: analysis.types,
    find: (name) =>
      analysis.definitions.get(...splitDottedName(name))?.[0] ?? analysis.library.provided(...splitDottedName(name)),
  };
}
