import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { BuildResult } from "./Compiler.js";
import { filesOfModule, holds, writeFiles } from "./outputFiles.js";
import { MANIFEST, writeBuild, type WriteOptions } from "./writeBuild.js";

/** Takes one build after another, and spends no time on the modules that a build shares with the one before. */
export class OutputFolder {
  readonly path: string;
  private readonly written = new Set<string>();
  private last: { build: BuildResult; settings: string } | undefined;

  constructor(path: string) {
    this.path = resolve(path);
  }

  /** Whether a module or a source map that was written here has this path. */
  isModuleFile(path: string): boolean {
    return this.written.has(path) && /\.([jt]s|map)$/.test(path);
  }

  /** As `writeBuild`. */
  write(build: BuildResult, options: WriteOptions = {}): string[] {
    if (!build.ok) return [];
    const { last } = this;
    const settings = JSON.stringify([options, build.stage]);
    this.last = undefined;
    const changed =
      last?.settings === settings && haveSameFiles(last.build, build) && existsSync(join(this.path, MANIFEST))
        ? this.writeModules(last.build, build, options)
        : writeBuild(build, this.path, options);
    this.last = { build, settings };
    for (const path of changed) this.written.add(path);
    return changed;
  }

  private writeModules(last: BuildResult, { modules }: BuildResult, { target = "ts" }: WriteOptions): string[] {
    const changed = modules
      .filter((module, index) => module !== last.modules[index])
      .flatMap((module) => filesOfModule(module, this.path, `.${target}`))
      .filter(([path, text]) => !holds(path, text));
    writeFiles(changed);
    return changed.map(([path]) => path);
  }
}

function haveSameFiles(first: BuildResult, second: BuildResult): boolean {
  return (
    first.assets.length === second.assets.length &&
    first.assets.every((asset, index) => asset === second.assets[index]) &&
    first.modules.length === second.modules.length &&
    first.modules.every(({ modulePath }, index) => modulePath === second.modules[index].modulePath)
  );
}
