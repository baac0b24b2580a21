import { createHash } from "node:crypto";
import { basename, dirname, join } from "node:path";
import type { Asset } from "../assets/Asset.js";
import { Compiler, type BuildResult } from "../compiler/Compiler.js";
import { LiveProject } from "../compiler/LiveProject.js";
import { holds, writeFiles } from "../compiler/outputFiles.js";
import type { EmittedModule } from "../emit/emitProgram.js";
import { Files } from "../project/Files.js";
import { findProjectFile } from "../project/formats/projectFiles.js";
import { loadProject } from "../project/loadProject.js";
import { isInside, relativeAddress } from "../util/paths.js";
import { isPorted, standIn } from "../project/ported.js";
import { ProjectError } from "../project/Project.js";
import { configFor, foldersAbove, type PluginOptions } from "./options.js";

/** Files that every bundler and dev server hands out untouched. */
const PLAIN_ASSET = /^[\w./-]+\.(png|jpe?g|gif|webp|svg|mp3|wav|ogg|[ot]tf|woff2?|txt|xml|csv|swf|bin)$/i;

/** The bundler's root, and what the user gave the plugin. */
export interface Setting {
  readonly root: string;
  readonly options: PluginOptions;
}

export interface Built {
  readonly result: BuildResult;
  /** Absent when the project couldn't be loaded. */
  readonly compiler?: Compiler;
  readonly byModulePath: ReadonlyMap<string, EmittedModule>;
  readonly byFile: ReadonlyMap<string, EmittedModule>;
}

/** The files of one source root that the application imports, and all that they reach. */
export class BundledProgram {
  readonly sourceRoot: string;
  /** What the application imports. There is at least one. */
  entries: readonly string[] = [];
  /** The files that the bundler has been given for `[Embed]` and art. */
  readonly embedded = new Set<string>();
  private readonly setting: Setting;
  private readonly name: string;
  private live: LiveProject | undefined;
  private built: Built | undefined;
  private fileOfModule = new Map<string, string>();

  /** `name` tells it from the other programs, which may use the same library. */
  constructor(sourceRoot: string, name: string, setting: Setting) {
    this.sourceRoot = sourceRoot;
    this.name = name;
    this.setting = setting;
  }

  setEntries(entries: readonly string[]): void {
    if (entries.join("\n") === this.entries.join("\n")) return;
    this.entries = entries;
    this.live = this.built = undefined;
  }

  invalidate(path: string): void {
    this.live?.invalidate([path]);
    this.built = undefined;
  }

  get sourcePaths(): readonly string[] {
    const compiler = this.compiler();
    return compiler instanceof ProjectError ? [this.sourceRoot] : compiler.project.sourcePaths;
  }

  build(): Built {
    if (this.built) return this.built;
    const compiler = this.compiler();
    if (compiler instanceof ProjectError) {
      const result = { ok: false, diagnostics: [compiler.diagnostic], files: [], modules: [], assets: [], stage: {} };
      return (this.built = { result, byModulePath: new Map(), byFile: new Map() });
    }
    const { files } = compiler.project;
    const onDisk = compiler
      .check()
      .program.units.filter(({ source }) => files.host.stat(source.path)?.isFolder === false);
    this.fileOfModule = new Map(onDisk.map(({ modulePath, source }) => [modulePath, source.path]));
    const result = compiler.build({
      target: "js",
      moduleImport: (modulePath, from) => this.specifier(modulePath, this.fileOf(from)),
      assetUrl: (asset, from) => {
        const file = this.fileOfAsset(asset);
        this.embedded.add(file);
        return relativeAddress(dirname(this.fileOf(from)), file);
      },
    });
    const byModulePath = new Map(result.modules.map((module) => [module.modulePath, module]));
    const byFile = new Map(
      result.modules.flatMap((module) => (module.unit ? [[module.unit.source.path, module]] : [])),
    );
    return (this.built = { result, compiler, byModulePath, byFile });
  }

  /** How `fromFile` imports a module: by the address of its source, with a query that asks for the compiled code. */
  specifier(modulePath: string, fromFile: string): string {
    // Bundlers take what follows the last dot for the language.
    const generated = this.fileOfModule.has(modulePath)
      ? ""
      : `&module=${encodeURIComponent(modulePath).replaceAll(".", "%2E")}`;
    return `${relativeAddress(dirname(fromFile), this.fileOf(modulePath))}?as3ts=${this.name}${generated}`;
  }

  /** A generated module borrows the address of an entry, so that it needs no virtual file. */
  private fileOf(modulePath: string): string {
    return this.fileOfModule.get(modulePath) ?? this.entries[0];
  }

  private fileOfAsset(asset: Asset): string {
    const { root } = this.setting;
    const { source } = asset;
    if (source && isInside(root, source) && PLAIN_ASSET.test(relativeAddress(root, source))) return source;
    const bytes = asset.read();
    const name = basename(asset.path).replace(/[^\w.-]/g, "_");
    const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 12);
    const copy = join(root, "node_modules/.cache/as3ts", hash, PLAIN_ASSET.test(name) ? name : `${name}.bin`);
    if (!holds(copy, bytes)) writeFiles([[copy, bytes]]);
    return copy;
  }

  private compiler(): Compiler | ProjectError {
    try {
      return (this.live ??= new LiveProject(() => this.open())).compiler();
    } catch (error) {
      if (error instanceof ProjectError) return error;
      throw error;
    }
  }

  private open(): Compiler {
    const { root, options } = this.setting;
    const files = new Files();
    const config = configFor(this.sourceRoot, root, options);
    const entries = this.entries.map((path) => standIn(files, path));
    const main =
      entries.find((path) => files.header(path).hasDocumentMetadata) ??
      entries.find((path) => !isPorted(files, path)) ??
      entries[0];
    const projectFile = foldersAbove(this.sourceRoot, root).reduce<string | undefined>(
      (found, folder) => found ?? findProjectFile(files, folder),
      undefined,
    );
    const project = projectFile ? loadProject(projectFile, { ...config, main }) : loadProject(main, config);
    const included = [...project.included, ...entries.filter((path) => path !== main)];
    return new Compiler({ ...project, included }, { ...config, incremental: true, hasOutsideUsers: true });
  }
}
