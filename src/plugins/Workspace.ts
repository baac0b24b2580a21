import { realpathSync } from "node:fs";
import { dirname, join, normalize, relative, resolve } from "node:path";
import { readIfThere } from "../compiler/outputFiles.js";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { errorsIn, inOrder } from "../diagnostics/lists.js";
import { importFoundLate } from "../diagnostics/messages/port.js";
import { noSuchPath } from "../diagnostics/messages/project.js";
import { CONFIG_FILE } from "../config/config.js";
import { RUNTIME_PREFIX } from "../semantics/Script.js";
import { Files } from "../project/Files.js";
import { SKIPPED_FOLDER } from "../project/Folders.js";
import { displayPath, isInside, portableRelative } from "../util/paths.js";
import { SCRIPT_FILE, standIn } from "../project/ported.js";
import { SOURCE_FILE } from "../project/SourcePath.js";
import type { Setting } from "./BundledProgram.js";
import { writeDeclarations } from "./declarationFiles.js";
import { hasAliasedImport, importedBy, IMPORTER_FILE, importersBelow } from "./findImported.js";
import { configFileFor } from "./options.js";
import { Programs } from "./Programs.js";
import { compiledModule, publicModule, type Served } from "./servedModules.js";
import { hasPackageOnRuntime, RUNTIME_FOLDER, trimmerFor, type Trimmer } from "./trimming.js";

const DECLARATIONS_FOLDER = ".as3ts/types";
/** What a project may be loaded from, besides its sources. */
const SETTINGS_FILE = /(\.(as3proj|actionScriptProperties|swc|swf|fla|xfl)|-config\.xml|asconfig\.json)$/i;

export type Loaded = Served | { readonly errors: readonly Diagnostic[] };

/** All the AS3 of one bundler project, and what the bundler has been given of it. It knows nothing of any one bundler. */
export class Workspace {
  readonly root: string;
  /** Without it, an import that is found too late is an error. */
  onStale: ((ids: readonly string[]) => void) | undefined;
  /** Set for a production build that runs once. */
  isFinal = false;
  private readonly setting: Setting;
  /** Null once it is known that nothing is trimmed. */
  private trimming: Trimmer | null | undefined;
  /** What each file of the application imports. The files that only the bundler found stand for themselves. */
  private readonly imports = new Map<string, readonly string[]>();
  private readonly programs: Programs;
  /** The code that each id was last given; undefined for an error. */
  private readonly served = new Map<string, string | undefined>();
  private readonly warned = new Set<string>();

  constructor(setting: Setting) {
    this.setting = setting;
    this.root = setting.root;
    this.programs = new Programs(setting, () => [...this.imports.values()].flat());
    const files = new Files();
    for (const path of importersBelow(this.root).sort()) this.imports.set(path, importedBy(path, files));
    this.imports.set(
      "",
      (setting.options.entries ?? []).map((path) => resolve(this.root, path)),
    );
  }

  /** Whether the bundler must get this module from `load`. */
  owns(id: string): boolean {
    const { path, query } = parse(id);
    if (query.has("as3ts")) return true;
    if (isInside(RUNTIME_FOLDER, path)) return !!this.trimmer();
    if (query.has("raw") || query.has("url")) return false;
    return (
      SOURCE_FILE.test(path) || (SCRIPT_FILE.test(path) && !id.includes("node_modules") && !!this.programs.userOf(path))
    );
  }

  load(id: string): Loaded {
    const { path, query } = parse(id);
    if (!query.has("as3ts") && !isInside(RUNTIME_FOLDER, path) && !this.programs.ownerOf(path)) {
      this.imports.set(path, [path]);
      this.trimming = undefined;
      this.programs.regroup();
      const stale = this.staleIds();
      if (stale.length > 0 && this.onStale) this.onStale(stale);
      else if (stale.length > 0 && this.errors().length === 0) return { errors: [importFoundLate(displayPath(path))] };
    }
    const loaded = this.contentOf(id);
    this.served.set(id, "code" in loaded ? loaded.code : undefined);
    return loaded;
  }

  /** Throws if a file that the trimmer never saw imports the runtime. */
  checkImport(specifier: string, importer: string): void {
    if (!this.isFinal || !specifier.startsWith(RUNTIME_PREFIX) || !importer) return;
    const { path, query } = parse(importer);
    if (query.has("as3ts") || SOURCE_FILE.test(path) || this.imports.has(path) || !this.trimmer()) return;
    // A bundler follows symbolic links, which may lead to the root.
    if (this.imports.has(join(this.root, relative(realpathSync(this.root), path))) || this.programs.userOf(path))
      return;
    throw new Error(
      `${displayPath(path)} imports "${specifier}", but lies where as3ts doesn't look for what a build may leave out. Set "trimRuntime" to false.`,
    );
  }

  /** Takes note of a file that changed, appeared or went. Returns whether it may matter to the AS3. */
  invalidate(changed: string): boolean {
    const path = normalize(changed);
    const isHidden =
      isInside(this.root, path) &&
      portableRelative(this.root, dirname(path))
        .split("/")
        .some((name) => SKIPPED_FOLDER.test(name));
    const isUsed = this.watchedFiles().has(path);
    if (isHidden && !isUsed) return false;
    const before = this.imports.get(path) ?? [];
    const after = IMPORTER_FILE.test(path) ? importedBy(path, new Files()) : before;
    this.imports.set(path, after);
    const isSettings = SETTINGS_FILE.test(path) || path.endsWith(CONFIG_FILE);
    // What a program with errors lacks may be a file of any kind.
    const matters =
      isUsed || isSettings || SOURCE_FILE.test(path) || before.join() !== after.join() || this.hasFailed();
    if (!matters) return false;
    this.programs.invalidate(path);
    return true;
  }

  /** The modules that the bundler has, and that would now come out otherwise. */
  staleIds(): string[] {
    const stale = [...this.served].filter(
      ([id, code]) => code === undefined || (this.contentOf(id) as Served).code !== code,
    );
    for (const [id] of stale) this.served.delete(id);
    return stale.map(([id]) => id);
  }

  errors(): Diagnostic[] {
    return errorsIn(this.diagnostics());
  }

  /** Each is given once, or an old codebase would repeat hundreds at every save. */
  newWarnings(): Diagnostic[] {
    return this.diagnostics().filter(
      ({ severity, text }) => severity === "warning" && !this.warned.has(text) && this.warned.add(text),
    );
  }

  /** The files that were read for the programs. */
  watchedFiles(): Set<string> {
    return new Set(
      this.programs.all().flatMap((program) => {
        const { result, compiler } = program.build();
        const { projectFile, libraries = [], art = [] } = compiler?.project ?? {};
        const settings = [projectFile, configFileFor(program.sourceRoot, this.root), ...libraries, ...art];
        return [...result.files, ...result.assets.map(({ source }) => source), ...settings].filter(
          (path) => path !== undefined,
        );
      }),
    );
  }

  /** Whether a file is one that a program embeds. */
  embeds(path: string): boolean {
    return this.programs.all().some((program) => program.embedded.has(normalize(path)));
  }

  sourcePaths(): string[] {
    return [...new Set(this.programs.all().flatMap((program) => program.sourcePaths))];
  }

  hasFailed(): boolean {
    return this.programs.all().some((program) => !program.build().result.ok);
  }

  /** After an error the last good declarations stay. Returns how many there are. */
  writeDeclarations(): number {
    const { declarations = DECLARATIONS_FOLDER } = this.setting.options;
    if (declarations === false || this.hasFailed()) return 0;
    const compilers = this.programs.all().map((program) => program.build().compiler!);
    return writeDeclarations(compilers, this.root, resolve(this.root, declarations));
  }

  private diagnostics(): Diagnostic[] {
    return inOrder(this.programs.all().flatMap((program) => program.build().result.diagnostics));
  }

  private contentOf(id: string): Loaded {
    const { path, query } = parse(id);
    if (isInside(RUNTIME_FOLDER, path)) return { code: this.trimmer()?.runtimeCode(path) ?? readIfThere(path)! };
    const name = query.get("as3ts");
    const program = name === null ? this.programs.ownerOf(path) : this.programs.named(name);
    if (!program) return { errors: [noSuchPath(displayPath(path))] };
    const { result, compiler, byFile, byModulePath } = program.build();
    if (!result.ok) return { errors: errorsIn(result.diagnostics) };
    const module = query.has("module")
      ? byModulePath.get(query.get("module")!)
      : byFile.get(standIn(compiler!.project.files, path));
    if (!module) return { errors: [noSuchPath(displayPath(path))] };
    if (name === null) return publicModule(module, path, program, this.setting.options.parameters);
    const served = compiledModule(module, compiler!.check().plan!);
    return { ...served, code: this.trimmer()?.compiledCode(module) ?? served.code };
  }

  private trimmer(): Trimmer | null {
    if (this.trimming !== undefined) return this.trimming;
    const { trimRuntime = true, entries } = this.setting.options;
    if (!this.isFinal || !trimRuntime || this.hasFailed()) return null;
    const scripts = [...this.imports.keys()]
      .filter((path) => IMPORTER_FILE.test(path))
      .map((path) => readIfThere(path) ?? "");
    // What is trimmed depends on all the code, and some of this would turn up only once the runtime is bundled.
    const isPartlySeen = (!entries && scripts.some(hasAliasedImport)) || hasPackageOnRuntime(this.root);
    return (this.trimming = isPartlySeen ? null : trimmerFor(this.root, this.programs.all(), scripts));
  }
}

function parse(id: string): { path: string; query: URLSearchParams } {
  const [path, query] = id.split("?", 2);
  return { path: normalize(path), query: new URLSearchParams(query) };
}
