import { definitionNotInFile, packageMismatch } from "../diagnostics/messages/semantics.js";
import { flatten } from "../syntax/walk.js";
import type { AnalyzeOptions, LoadedSource, Sources } from "./analyze.js";
import { RuntimeLibrary } from "./api/RuntimeLibrary.js";
import { declareUnit } from "./declare.js";
import type { CoreTypes, Definition } from "./model.js";
import { PackageTable } from "./PackageTable.js";
import { SourceUnit } from "./SourceUnit.js";

const NONE: readonly Definition[] = [];

/** A name that was looked for on the source paths. */
export interface Lookup {
  readonly packageName: string;
  readonly name: string;
  path: string | undefined;
}

/** The files loaded so far, and what their packages define. */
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
  /** Declared, and waiting for their check. It grows while it is walked. */
  readonly unchecked: SourceUnit[] = [];
  sources: Sources;
  /** Whether a file lacks the definition that it was loaded for. */
  hasMisplacedFile = false;
  private readonly lookups = new PackageTable<Lookup>();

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
    this.declare(unit, []);
    for (const definition of unit.definitions) {
      if (definition.home !== "package") continue;
      const { packageName, name } = definition;
      this.definitions.set(packageName, name, [...(this.definitions.get(packageName, name) ?? []), definition]);
    }
    return unit;
  }

  /** Gives a unit a new tree with the same outline. Other units hold its definitions, so it keeps those objects. */
  renew(unit: SourceUnit, loaded: LoadedSource): void {
    const { declared } = unit;
    Object.assign(unit, new SourceUnit(this, loaded));
    this.declare(unit, declared);
  }

  drop(unit: SourceUnit): void {
    this.units.delete(unit.source.path);
    for (const { home, packageName, name } of unit.definitions) {
      if (home === "package") this.definitions.delete(packageName, name);
    }
    this.sources.discard?.(unit.source.path, unit.tree);
  }

  /** Repeats every search of the source paths, and returns those that now end otherwise. */
  findAgain(): Lookup[] {
    return this.lookups.values().filter((lookup) => {
      const before = lookup.path;
      lookup.path = this.sources.find(lookup.packageName, lookup.name);
      return lookup.path !== before;
    });
  }

  /** Whether it defines a name that a search wouldn't find in it, and so is seen only by what is checked after it loads. */
  isIrregular({ definitions, source }: SourceUnit): boolean {
    return definitions.some(
      ({ home, packageName, name }) => home === "package" && this.lookUp(packageName, name).path !== source.path,
    );
  }

  /** Whether the sources have the name, without loading anything. */
  hasSource(packageName: string, name: string, asker: SourceUnit): boolean {
    const lookup = this.lookUp(packageName, name);
    asker.lookups.add(lookup);
    return lookup.path !== undefined || this.definitions.get(packageName, name) !== undefined;
  }

  /** What the sources define under the name, loading the file that should. */
  fromSources(packageName: string, name: string, asker: SourceUnit): readonly Definition[] {
    const lookup = this.lookUp(packageName, name);
    asker.lookups.add(lookup);
    const known = this.definitions.get(packageName, name);
    if (known) {
      asker.consulted.add(known[0].unit as SourceUnit);
      return known;
    }
    if (lookup.path === undefined) return NONE;
    const unit = this.load(lookup.path);
    asker.consulted.add(unit);
    return this.definitions.get(packageName, name) ?? this.misplaced(unit, packageName, name);
  }

  private lookUp(packageName: string, name: string): Lookup {
    return (
      this.lookups.get(packageName, name) ??
      this.lookups.set(packageName, name, { packageName, name, path: this.sources.find(packageName, name) })
    );
  }

  private declare(unit: SourceUnit, reused: SourceUnit["declared"]): void {
    unit.declareWith(reused, declareUnit);
    this.unchecked.push(unit);
  }

  /** Reports a file that doesn't define what its path says. Its definition still answers, which saves further errors. */
  private misplaced(unit: SourceUnit, packageName: string, name: string): readonly Definition[] {
    this.hasMisplacedFile = true;
    const block = flatten(unit.tree.statements).find((statement) => statement.kind === "Package");
    const span = block ? { start: block.start, end: block.body.start } : { start: 0, end: 0 };
    const found = unit.definitions.filter((definition) => definition.home === "package" && definition.name === name);
    const stated = found[0]?.packageName;
    unit.report(stated === undefined ? definitionNotInFile(name) : packageMismatch(stated, packageName), span);
    return found;
  }
}
