import type { ArtBuild } from "../assets/art/ArtBuild.js";
import type { Asset, AssetOptions } from "../assets/Asset.js";
import { findEmbeds, type Embeds } from "../assets/embed/findEmbeds.js";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { hasErrors, inOrder } from "../diagnostics/lists.js";
import { Emitter, type EmittedModule } from "../emit/emitProgram.js";
import { lint } from "../lint/lint.js";
import { ClassSelection } from "../options/ClassSelection.js";
import { changesCode, handlerFiles, instrument, type Instrumentation } from "../options/Instrumentation.js";
import type { ProgramOptions } from "../options/ProgramOptions.js";
import { findStaticMain } from "../options/staticMain.js";
import { planProgram } from "../plan/planProgram.js";
import type { Project, StageSettings } from "../project/Project.js";
import { SOURCE_FILE, SourcePath } from "../project/SourcePath.js";
import { Analyzer } from "../semantics/analyze.js";
import type { FunctionDefinition, Program, Unit } from "../semantics/model.js";
import type { ParsedFile } from "../semantics/ParsedFile.js";
import type { File } from "../syntax/tree.js";
import { apiTable } from "../semantics/api/apiFile.js";
import { CompilerArt, printArt } from "./CompilerArt.js";
import { readDocumentMetadata, type DocumentMetadata } from "./documentMetadata.js";
import { programModule } from "./entryModules.js";
import { definitionFiles, includedFiles } from "./includedFiles.js";
import { missingPackages } from "./missingPackages.js";
import { ParsedFiles, parseFile } from "./ParsedFiles.js";

export interface CompilerOptions extends ProgramOptions {
  /** False drops the run-time checks that a correct program never meets. True by default. */
  checks?: boolean;
  /** The codes of the lints to run. None by default. */
  lints?: readonly string[];
  /** Makes each warning an error. */
  warningsAsErrors?: boolean;
  /** Keeps what later builds can reuse from the first one on, and not only after the first `invalidate`. */
  incremental?: boolean;
  /** Says that code outside the project uses its classes, as a library's are used, although it has an entry. */
  hasOutsideUsers?: boolean;
}

export interface BuildOptions extends AssetOptions {
  /** "ts" by default. */
  target?: "ts" | "js";
  /** The specifier for a runtime module such as "runtime" or "flash/display/Sprite". By default, "as3ts/<module>". */
  runtimeImport?(module: string, fromModulePath: string): string;
  /** Of relative imports. ".js" by default. */
  extension?: string;
  /** The specifier for another module of the program. By default, the relative path to it, with `extension`. */
  moduleImport?(modulePath: string, fromModulePath: string): string;
  /** Writes the form that `port` starts from, which only compiles as part of the program. */
  isForPorting?: boolean;
}

export interface CheckResult {
  /** False when a diagnostic is an error. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** Every source file that was read, includes too. */
  readonly files: readonly string[];
}

export interface BuildResult extends CheckResult {
  /** Empty unless `ok`. A program with an entry also has the module "as3-program". */
  readonly modules: readonly EmittedModule[];
  /** The files that the modules read, such as those of `[Embed]`. */
  readonly assets: readonly Asset[];
  /** The project's settings, with `[SWF]` laid over them. */
  readonly stage: StageSettings;
}

export type Phase = "parse" | "analyze" | "plan" | "emit";

/** The whole program as the phases before emit leave it. */
export interface Compilation extends CheckResult {
  readonly program: Program;
  readonly embeds: Embeds;
  readonly art: ArtBuild;
  /** Absent unless the sources are free of errors. */
  readonly plan: ReturnType<typeof planProgram> | undefined;
  /** Absent for a library. */
  readonly document: DocumentMetadata | undefined;
  /** The files that are compiled whether or not the entry reaches them. */
  readonly included: readonly string[];
  readonly instrumentation: Instrumentation;
  /** The method that starts the program, where the constructor doesn't. */
  readonly staticMain: FunctionDefinition | undefined;
}

/** Compiles one project, as often as asked. It keeps what it knows of each file until told that the file changed. */
export class Compiler {
  readonly project: Project;
  readonly options: CompilerOptions;
  /** Milliseconds spent so far. Reading files counts as parsing. */
  readonly timings: Record<Phase, number> = { parse: 0, analyze: 0, plan: 0, emit: 0 };
  private parsed: ParsedFiles;
  private analyzer = new Analyzer();
  private readonly emitter = new Emitter();
  private readonly lints = new WeakMap<File, Diagnostic[]>();
  private art: CompilerArt | undefined;
  private compilation: Compilation | undefined;
  /** The last compilation, for as long as every change since has been an edit to one of its source files. */
  private beforeEdits: Compilation | undefined;

  constructor(project: Project, options: CompilerOptions = {}) {
    this.project = project;
    this.options = options;
    this.parsed = new ParsedFiles(project);
    this.emitter.remembers = options.incremental === true;
  }

  /** Says that a file has changed, appeared or gone. After a change to the project file, load the project again. */
  invalidate(path: string): void {
    const mayHaveMoved = this.project.files.forget(path);
    this.parsed.forget(path, mayHaveMoved);
    const last = this.compilation ?? this.beforeEdits;
    if (this.art?.files.paths.includes(path)) {
      // Any class may have changed with the art, and no tree may be analyzed twice.
      [this.art, this.parsed, this.analyzer] = [undefined, new ParsedFiles(this.project), new Analyzer()];
    }
    const isEmbedded = last?.embeds.assets.some(({ source }) => source === path);
    this.beforeEdits = mayHaveMoved || isEmbedded || !SOURCE_FILE.test(path) ? undefined : last;
    this.emitter.remembers = true;
    this.compilation = undefined;
  }

  check(): Compilation {
    return (this.compilation ??= this.compile());
  }

  /** Parses the entry and every included file, each on its own and without resolving a name. */
  checkSyntax(): CheckResult {
    const { entry } = this.project;
    const isWritten = entry !== undefined && (!this.project.fla || this.project.files.host.stat(entry) !== undefined);
    const files = [...new Set([...(isWritten ? [entry] : []), ...includedFiles(this.project)])];
    const found = files.flatMap((path) => this.timed("parse", () => parseFile(this.project, path, true).diagnostics));
    const diagnostics = this.reported([...this.project.diagnostics, ...found]);
    return { ok: !hasErrors(diagnostics), diagnostics, files };
  }

  build(options: BuildOptions = {}): BuildResult {
    const { ok, diagnostics, files, plan, document, included, embeds, art, instrumentation, staticMain } = this.check();
    const stage = { ...this.art?.files.stage, ...this.project.stage, ...document?.stage };
    if (!ok || !plan) return { ok, diagnostics, files, stage, modules: [], assets: [] };

    const { target = "ts", extension = ".js", runtimeImport = (module: string) => `as3ts/${module}` } = options;

    const emitOptions = {
      ...options,
      target,
      runtimeImport,
      extension,
      embeds: embeds.byDefinition,
      scriptAssets: embeds.ofScripts,
      // Every call would ask it, and a rebuild would ask again.
      instrumentation: changesCode(instrumentation) ? instrumentation : undefined,
    };
    const modules = [...this.timed("emit", () => this.emitter.emit(plan, emitOptions))];
    const bySource = new Map(modules.flatMap((module) => (module.unit ? [[module.unit.source.path, module]] : [])));
    const main = bySource.get(this.project.entry ?? "");
    if (main) {
      const preloader = bySource.get(document?.preloader ?? "");
      const others = included.flatMap((path) => bySource.get(path) ?? []);
      const method = staticMain && plan.keys.of(staticMain);
      modules.push(programModule({ main, method, preloader, included: others }, emitOptions));
    }
    const printed = printArt([art, embeds.art], emitOptions);
    modules.push(...printed.modules);
    return { ok, diagnostics, files, stage, modules, assets: [...embeds.assets, ...printed.assets] };
  }

  private compile(): Compilation {
    const { project } = this;
    const sourcePath = new SourcePath(project.files, project.sourcePaths);
    const parsedFile = (path: string): ParsedFile => this.timed("parse", () => this.parsed.get(path));
    const projectArt = (this.art ??= new CompilerArt(project));
    const found = [...project.diagnostics, ...projectArt.files.diagnostics];

    const selection = new ClassSelection(project, sourcePath, this.options);
    const sources = projectArt.over({
      find: (packageName: string, name: string) => selection.find(packageName, name),
      isExcluded: (packageName: string, name: string) => selection.isExcluded(packageName, name),
      load: (path: string) => ({ ...parsedFile(path), modulePath: sourcePath.modulePathOf(path) }),
      discard: (path: string, tree: File) => this.parsed.discard(path, tree),
    });
    const document = project.entry ? readDocumentMetadata(sources.load(project.entry), sourcePath) : undefined;
    const wanted = [
      definitionFiles(project, sourcePath, found),
      document?.extraClasses ?? [],
      selection.forced,
      sources.included,
    ].flat();
    const included = wanted.filter((path) => selection.keeps(path));
    const handlers = handlerFiles(this.options, sourcePath);
    const entries = [...new Set([project.entry ?? [], document?.preloader ?? [], included, handlers].flat())];
    const analyze = (more: readonly string[], filesMoved: boolean): Program =>
      this.timed("analyze", () =>
        this.analyzer.analyze(
          { entries: [...entries, ...more], strict: project.strict, api: apiTable(), sources },
          filesMoved,
        ),
      );
    let program = analyze([], !this.beforeEdits);
    // The classes that a symbol places may use further symbols.
    for (let placed: string[] = [], more; (more = sources.missingFrom(program)).length > 0;) {
      program = analyze((placed = [...placed, ...more]), false);
    }
    const art = projectArt.link(program, sources);

    const embeds = this.unchangedEmbeds(program) ?? findEmbeds(program, project, art.links);
    const instrumentation = instrument(program, this.options);
    const start = findStaticMain(program, project.entry, this.options.staticMain);
    const parts = [embeds, art, selection, instrumentation, start, document ?? [], program.units].flat();
    const analyzed = [...found, ...parts.flatMap((part) => part.diagnostics)].filter(instrumentation.stillApplies);
    const isInstrumented = changesCode(instrumentation);
    const { checks = true, hasOutsideUsers = false } = this.options;
    const planOptions = { checks, art: art.links, isInstrumented, isLibrary: hasOutsideUsers || !project.entry };
    const plan = hasErrors(analyzed) ? undefined : this.timed("plan", () => planProgram(program, planOptions));
    const diagnostics = this.reported([
      ...analyzed,
      ...(plan?.diagnostics ?? []),
      ...this.advise(program.units.filter(({ source }) => !sources.isGenerated(source.path))),
    ]);
    const texts = program.units.flatMap(({ source }) => source.parts.map(({ path }) => path));
    const files = [
      ...new Set([...texts.filter((path) => sources.isOnDisk(path)), ...embeds.art.paths, ...projectArt.files.paths]),
    ];
    const ok = !hasErrors(diagnostics);
    return {
      ok,
      diagnostics,
      files,
      program,
      embeds,
      art,
      plan,
      document,
      included,
      instrumentation,
      staticMain: start.method,
    };
  }

  /** A unit lives for as long as its declarations stay the same. A diagnostic's place may have shifted. */
  private unchangedEmbeds({ units }: Program): Embeds | undefined {
    const last = this.beforeEdits;
    if (last?.embeds.diagnostics.length !== 0 || last.program.units.length !== units.length) return undefined;
    return last.program.units.every((unit, index) => unit === units[index]) ? last.embeds : undefined;
  }

  private advise(units: readonly Unit[]): Diagnostic[] {
    const isEnabled = (code: string): boolean => this.options.lints?.includes(code) === true;
    const lintOnce = (unit: Unit): Diagnostic[] =>
      this.lints.get(unit.tree) ?? this.lints.set(unit.tree, lint(unit, isEnabled)).get(unit.tree)!;
    return [...missingPackages(this.project, units), ...units.filter(({ foreign }) => !foreign).flatMap(lintOnce)];
  }

  private reported(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    // What is left of a broken ported file would only give its users misleading errors.
    const broken = diagnostics.filter(({ code }) => code === "script-syntax");
    const sorted = inOrder(broken.length > 0 ? broken : diagnostics);
    return this.options.warningsAsErrors ? sorted.map((diagnostic) => ({ ...diagnostic, severity: "error" })) : sorted;
  }

  /** Parsing happens on demand, inside analysis, and is kept out of its time. */
  private timed<Result>(phase: Phase, work: () => Result): Result {
    const start = process.hrtime.bigint();
    const parsedBefore = this.timings.parse;
    const result = work();
    this.timings[phase] += Number(process.hrtime.bigint() - start) / 1e6 - (this.timings.parse - parsedBefore);
    return result;
  }
}
