import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { standaloneUrl } from "../assets/Asset.js";
import type { BuildOptions } from "../compiler/Compiler.js";
import { PROGRAM_MODULE } from "../compiler/entryModules.js";
import { writeFiles } from "../compiler/outputFiles.js";
import type { EmittedModule } from "../emit/emitProgram.js";
import { packageFolderOf } from "./packages.js";
import { createRuntime, type Exports, type Runtime } from "./Runtime.js";

/** Joins one program's modules to a runtime, and evaluates them. */
export interface Linker {
  /** How the program has to be built. */
  readonly buildOptions: BuildOptions;
  readonly runtime: Runtime;
  /** Gives the exports of the module "as3-program". */
  load(modules: readonly EmittedModule[]): Promise<Exports>;
  /** What a stack trace calls a module, once it is loaded. */
  urlOf(module: EmittedModule): string;
}

const EXTENSION = ".mjs";
const BRIDGES = "as3-runtime";
const HANDOVER = "as3ts.runtime";
const HANDOVER_CODE = `globalThis[Symbol.for("${HANDOVER}")]`;

/**
 * Loads the program as Node's own ES modules, from a temporary folder. Its imports of the runtime go to small bridge
 * modules, because the runtime is a single cached script: hundreds of modules would take many times as long to start.
 */
export class NodeLinker implements Linker {
  readonly runtime: Runtime = createRuntime();
  readonly buildOptions: BuildOptions = {
    target: "js",
    extension: EXTENSION,
    assetUrl: standaloneUrl,
    runtimeImport: (module, from) => {
      this.imported.add(module);
      return `./${posix.relative(posix.dirname(`/${from}`), `/${BRIDGES}/${module}`)}${EXTENSION}`;
    },
  };
  private readonly imported = new Set<string>();
  private folder = "";

  async load(modules: readonly EmittedModule[]): Promise<Exports> {
    this.folder = realpathSync.native(mkdtempSync(join(tmpdir(), "as3ts-")));
    const remove = (): void => rmSync(this.folder, { recursive: true, force: true });
    // The program may never return from its script code, so the files go as soon as they are all read.
    Reflect.set(globalThis, Symbol.for(HANDOVER), { runtime: this.runtime, remove });
    try {
      const start = `import "./${BRIDGES}${EXTENSION}";\nexport * from "./${PROGRAM_MODULE}${EXTENSION}";`;
      writeFiles([
        ...modules.map(({ modulePath, code }) => [this.pathOf(modulePath), code] as const),
        ...[...this.imported].map((name) => [this.pathOf(`${BRIDGES}/${name}`), this.bridge(name)] as const),
        [this.pathOf(BRIDGES), `${HANDOVER_CODE}.remove();`],
        [this.pathOf("as3-start"), start],
      ]);
      const packages = packageFolderOf(modules);
      if (packages) symlinkSync(packages, join(this.folder, "node_modules"), "junction");
      return createRequire(this.pathOf("as3-start"))(this.pathOf("as3-start"));
    } finally {
      Reflect.deleteProperty(globalThis, Symbol.for(HANDOVER));
      remove();
    }
  }

  urlOf({ modulePath }: EmittedModule): string {
    return pathToFileURL(this.pathOf(modulePath)).href;
  }

  private pathOf(modulePath: string): string {
    return join(this.folder, modulePath + EXTENSION);
  }

  /** The locals are numbered, since an export may be named like a keyword or a global. */
  private bridge(module: string): string {
    const names = Object.keys(this.runtime(module));
    return `const { ${names.map((name, at) => `${name}: $${at}`).join(", ")} } = ${HANDOVER_CODE}.runtime("${module}");
export { ${names.map((name, at) => `$${at} as ${name}`).join(", ")} };`;
  }
}
