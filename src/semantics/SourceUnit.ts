import { diagnose, type Diagnostic, type Message } from "../diagnostics/Diagnostic.js";
import { excludedClass } from "../diagnostics/messages/options.js";
import { missingApi } from "../diagnostics/messages/semantics.js";
import type { SourceText } from "../util/SourceText.js";
import type * as tree from "../syntax/tree.js";
import type { Analysis, Lookup } from "./Analysis.js";
import type { LoadedSource } from "./analyze.js";
import type { Entry } from "./definitions.js";
import type { Definition, Foreign, Unit } from "./model.js";
import { Scope } from "./Scope.js";
import { dottedName } from "./types.js";

export function isBroken({ diagnostics }: LoadedSource): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

export class SourceUnit implements Unit {
  readonly analysis: Analysis;
  readonly source: SourceText;
  readonly tree: tree.File;
  readonly modulePath: string;
  readonly definitions: Definition[] = [];
  readonly dependencies = new Set<Unit>();
  readonly diagnostics: Diagnostic[];
  readonly foreign: Foreign | undefined;
  scope!: Scope;
  /** The scope inside each package block and class, and the scope that each class member's code sees. */
  readonly scopes = new Map<tree.Statement, Scope>();
  /** Every import, wherever it stands. */
  readonly imports: tree.Import[] = [];
  /** The packages that it imports from or declares, and their first segments. */
  readonly packages = new Set<string>();
  readonly packageRoots = new Set<string>();
  /** What recovery left of a broken file would only give misleading errors. */
  readonly isBroken: boolean;
  /** What it looked for on the source paths, and the files that it found. A change to either affects it. */
  readonly lookups = new Set<Lookup>();
  readonly consulted = new Set<SourceUnit>();
  /** Each definition outside the bodies of its functions, in source order. */
  readonly declared: Entry[] = [];
  /** Set while it is being declared. */
  private reused: readonly Entry[] | undefined;
  private readonly reports = new Map<string, { message: Message; span: tree.Span }>();

  constructor(analysis: Analysis, loaded: LoadedSource) {
    this.analysis = analysis;
    this.source = loaded.source;
    this.tree = loaded.tree;
    this.modulePath = loaded.modulePath;
    this.diagnostics = [...loaded.diagnostics];
    this.isBroken = isBroken(loaded);
    this.foreign = loaded.foreign;
  }

  declareWith(reused: readonly Entry[], declare: (unit: SourceUnit) => void): void {
    this.scope = new Scope("file", undefined, this);
    this.reused = reused;
    declare(this);
    this.reused = undefined;
  }

  /** The object that is to stand for a new definition: its predecessor with the new content, if it has one. */
  adopt<T extends Entry>(entry: T): T {
    if (!this.reused) return entry;
    const earlier = this.reused[this.declared.length];
    const adopted = earlier ? Object.assign(earlier, entry) : entry;
    this.declared.push(adopted);
    return adopted;
  }

  dependOn(other: SourceUnit): void {
    this.consulted.add(other);
    if (other !== this) this.dependencies.add(other);
  }

  notePackage(packageName: string): void {
    this.packages.add(packageName);
    this.packageRoots.add(packageName.split(".", 1)[0]);
  }

  /** A node may be resolved twice, once on demand and once in its turn, and is reported once. */
  report(message: Message, span: tree.Span): void {
    // Checking a TypeScript file is for tsc.
    if (!this.isBroken && !this.foreign?.script)
      this.reports.set(`${span.start} ${message.code} ${message.text}`, { message, span });
  }

  /** Records that the code at `span` names the definition. */
  use(definition: Definition, span: tree.Span): void {
    const { unit, owner } = definition;
    if (unit && unit !== this && definition.home !== "instance") this.dependencies.add(unit);
    if (!definition.missing) return;
    const prefix = owner ? dottedName(owner.packageName, owner.name) : definition.packageName;
    const message = this.analysis.library.isExcluded(prefix, definition.name) ? excludedClass : missingApi;
    this.report(message(dottedName(prefix, definition.name)), span);
  }

  /** Adds the reports to `diagnostics`, in source order. */
  finish(): void {
    const reports = [...this.reports.values()].sort((first, second) => first.span.start - second.span.start);
    for (const { message, span } of reports) this.diagnostics.push(diagnose(message, this.source, span));
  }
}
