import { randomUUID } from "node:crypto";
import { join, resolve } from "node:path";
import type { BuildResult, Compiler } from "../compiler/Compiler.js";
import { filesOfModule } from "../compiler/outputFiles.js";
import { runtimeModuleFile } from "../compiler/runtimeModules.js";
import { watch, type Change, type Watching } from "../compiler/watch.js";
import { needsBundler } from "../diagnostics/messages/port.js";
import { outsideImportsOf } from "../emit/module/foreign.js";
import { aboutFile } from "../project/Files.js";
import { ProjectError, type Project } from "../project/Project.js";
import { URLS } from "./page.js";

export interface LiveOptions {
  /** Called after each change, with the build if there is news in it. */
  onChange(build: BuildResult | undefined): void;
  onError(error: unknown): void;
  files: readonly string[] | undefined;
}

/** A program for the browser that is kept up to date with its files. */
export class LiveProgram {
  build: BuildResult = { ok: false, diagnostics: [], files: [], modules: [], assets: [], stage: {} };
  buildId = "";
  private watching!: Watching;

  /** `open` loads the project, now and whenever its shape may have changed. */
  static async start(open: () => Compiler, { onChange, onError, files }: LiveOptions): Promise<LiveProgram> {
    const program = new LiveProgram();
    const rebuild = (compiler: Compiler | ProjectError, { paths, isOfSources }: Change): BuildResult => {
      const before = JSON.stringify(program.build.diagnostics);
      const build = program.compile(compiler);
      if (paths.length > 0) onChange(isOfSources || JSON.stringify(build.diagnostics) !== before ? build : undefined);
      return build;
    };
    program.watching = await watch(open, { onChange: rebuild, onError, files });
    return program;
  }

  get project(): Project {
    return this.watching.project;
  }

  close(): Promise<void> {
    return this.watching.close();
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

  private compile(compiler: Compiler | ProjectError): BuildResult {
    const runtimeImport = (module: string): string => `${URLS.runtime}${runtimeModuleFile(module)}.js`;
    this.buildId = randomUUID();
    return (this.build =
      compiler instanceof ProjectError
        ? { ...this.build, ok: false, diagnostics: [compiler.diagnostic], modules: [] }
        : withoutPackages(compiler.build({ target: "js", runtimeImport })));
  }
}

/** The page has no bundler, so an npm package would fail there with no word of why. */
function withoutPackages(build: BuildResult): BuildResult {
  const errors = build.modules.flatMap(({ unit }) =>
    unit
      ? outsideImportsOf(unit)
          .filter((specifier) => !/^https?:/.test(specifier))
          .map((specifier) => aboutFile(needsBundler(specifier), unit.source.path))
      : [],
  );
  return errors.length === 0
    ? build
    : { ...build, ok: false, diagnostics: [...errors, ...build.diagnostics], modules: [] };
}
