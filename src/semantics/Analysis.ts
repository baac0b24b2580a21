import { definitionNotInFile, packageMismatch } from "../diagnostics/messages/semantics.js";
import { flatten } from "../syntax/walk.js";
import type { AnalyzeOptions, Sources } from "./analyze.js";
import { RuntimeLibrary } from "./api/RuntimeLibrary.js";
import { declareUnit } from "./declare.js";
import type { CoreTypes, Definition } from "./model.js";
import { PackageTable } from "./PackageTable.js";
import { SourceUnit } from "./SourceUnit.js";

const NONE: readonly Definition[] = [];

/** The state of one run: the files loaded so far, and what their packages define. */
export class Analysis {
  readonly strict: boolean;
  readonly library: RuntimeLibrary;
  readonly types: CoreTypes;
  /** By path, in the order of loading. It grows while it is walked. */
  readonly units = new Map<string, SourceUnit>();
  /** Package-level definitions of the loaded files. */
  readonly definitions = new PackageTable<Definition[]>();
  /** How many constants are waiting on one another's values. */
  constantDepth = 0;
  private readonly sources: Sources;
  /** Null where no file has the name. */
  private readonly paths = new PackageTable<string | null>();

  constructor(options: AnalyzeOptions) {
    this.strict = options.strict;
    this.sources = options.sources;
    this.library = new RuntimeLibrary(options.api, options.sources.isExcluded);
    this.types = this.library.types;
  }

  /** Declares a file's definitions. It resolves no name, so it loads no other file. */
  load(path: string): SourceUnit {
    let unit = this.units.get(path);
    if (unit) return unit;
    unit = new SourceUnit(this, this.sources.load(path));
    this.units.set(path, unit);
    declareUnit(unit);
    for (const definition of unit.definitions) {
      if (definition.home !== "package") continue;
      const { packageName, name } = definition;
      this.definitions.set(packageName, name, [...(this.definitions.get(packageName, name) ?? []), definition]);
    }
    return unit;
  }

  /** Whether the sources have the name, without loading anything. */
  hasSource(packageName: string, name: string): boolean {
    return this.definitions.get(packageName, name) !== undefined || this.pathOf(packageName, name) !== null;
  }

  /** What the sources define under the name, loading the file that should. */
  fromSources(packageName: string, name: string): readonly Definition[] {
    const known = this.definitions.get(packageName, name);
    if (known) return known;
    const path = this.pathOf(packageName, name);
    if (path === null) return NONE;
    const unit = this.load(path);
    return this.definitions.get(packageName, name) ?? this.misplaced(unit, packageName, name);
  }

  private pathOf(packageName: string, name: string): string | null {
    const known = this.paths.get(packageName, name);
    return known !== undefined
      ? known
      : this.paths.set(packageName, name, this.sources.find(packageName, name) ?? null);
  }

  /** Reports a file that doesn't define what its path says. Its definition still answers, which saves further errors. */
  private misplaced(unit: SourceUnit, packageName: string, name: string): readonly Definition[] {
    const block = flatten(unit.tree.statements).find((statement) => statement.kind === "Package");
    const span = block ? { start: block.start, end: block.body.start } : { start: 0, end: 0 };
    const found = unit.definitions.filter((definition) => definition.home === "package" && definition.name === name);
    const stated = found[0]?.packageName;
    unit.report(stated === undefined ? definitionNotInFile(name) : packageMismatch(stated, packageName), span);
    return found;
  }
}
