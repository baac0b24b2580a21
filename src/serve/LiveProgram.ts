import { randomUUID } from "node:crypto";
import { join, resolve } from "node:path";
import type { BuildResult, Compiler } from "../compiler/Compiler.js";
import { filesOfModule } from "../compiler/outputFiles.js";
import { runtimeModuleFile } from "../compiler/runtimeModules.js";
import { Watcher, type Change } from "../compiler/Watcher.js";
import { ProjectError, type Project } from "../project/Project.js";
import { SOURCE_FILE } from "../project/SourcePath.js";
import { URLS } from "./page.js";

/** A program for the browser that is kept up to date with its files. */
export class LiveProgram {
  build: BuildResult;
  buildId: string = randomUUID();
  private compiler: Compiler;
  private isProjectStale = false;
  private readonly open: () => Compiler;
  private readonly watcher: Watcher;

  /** `open` loads the project, now and whenever its shape may have changed. */
  constructor(open: () => Compiler, onRebuild: () => void, onError: (error: unknown) => void) {
    this.open = open;
    this.compiler = open();
    this.build = this.compile();
    this.watcher = new Watcher((changes) => {
      try {
        this.rebuild(changes);
        onRebuild();
      } catch (error) {
        onError(error);
      }
    }, onError);
  }

  get project(): Project {
    return this.compiler.project;
  }

  watch(): Promise<void> {
    const { root, sourcePaths, libraries, art } = this.project;
    const embedded = this.build.assets.flatMap(({ source }) => source ?? []);
    return this.watcher.add([root, ...sourcePaths, ...libraries, ...art, ...this.build.files, ...embedded]);
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  /** A module, a source map or an asset, by a path such as "game/Rock.js". */
  file(path: string): string | Uint8Array | undefined {
    const asset = this.build.assets.find((each) => each.path === path);
    if (asset) return asset.read();
    const module = this.build.modules.find(
      ({ modulePath }) => path === `${modulePath}.js` || path === `${modulePath}.js.map`,
    );
    const { root } = this.project;
    return module && new Map(filesOfModule(module, root, ".js")).get(join(resolve(root), path));
  }

  private compile(): BuildResult {
    return this.compiler.build({
      target: "js",
      runtimeImport: (module) => `${URLS.runtime}${runtimeModuleFile(module)}.js`,
    });
  }

  private rebuild(changes: readonly Change[]): void {
    this.isProjectStale ||= changes.some(({ path, isEdit }) => !isEdit || !SOURCE_FILE.test(path));
    this.buildId = randomUUID();
    try {
      if (this.isProjectStale) this.compiler = this.open();
      else for (const { path } of changes) this.compiler.invalidate(path);
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      this.build = { ...this.build, ok: false, diagnostics: [error.diagnostic], modules: [] };
      return;
    }
    this.isProjectStale = false;
    this.build = this.compile();
    void this.watch();
  }
}
