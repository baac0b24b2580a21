/** Sets the trimmer to work on a bundler project. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { readIfThere } from "../compiler/outputFiles.js";
import { distFile } from "../util/packageFiles.js";
import { runtimeModuleFile } from "../compiler/runtimeModules.js";
import type { EmittedModule } from "../emit/emitProgram.js";
import { RUNTIME_PREFIX } from "../semantics/Script.js";
import type { BundledProgram } from "./BundledProgram.js";
import { compiledModule } from "./servedModules.js";
import { dataBelow, textOf } from "./trim/texts.js";
import type * as trim from "./trim/Trimmer.js";

export const RUNTIME_FOLDER: string = distFile("runtime-shim");

export type Trimmer = trim.Trimmer<EmittedModule>;

/** `scripts` has the text of the project's own scripts and pages. */
export function trimmerFor(root: string, programs: readonly BundledProgram[], scripts: readonly string[]): Trimmer {
  const compiled = new Map<EmittedModule, string>();
  const texts = [...scripts, ...dataBelow(join(root, "public"))];
  let isOpen = false;
  for (const { result, compiler } of programs.map((program) => program.build())) {
    for (const module of result.modules) {
      const { code } = compiledModule(module, compiler!.check().plan!);
      if (module.unit?.foreign) texts.push(code);
      else compiled.set(module, code);
      isOpen ||= !!module.unit?.foreign?.native;
    }
    texts.push(...result.assets.map((asset) => textOf(asset.read())));
  }
  const moduleOf = (specifier: string): string | undefined =>
    specifier.startsWith(RUNTIME_PREFIX) ? runtimeModuleFile(specifier.slice(RUNTIME_PREFIX.length)) : undefined;
  // It needs the TypeScript compiler, which a dev server shouldn't wait for.
  const { Trimmer }: typeof trim = createRequire(import.meta.url)(distFile("trimmer.cjs"));
  return new Trimmer(
    { folder: RUNTIME_FOLDER, extension: ".js", helpers: `${RUNTIME_PREFIX}runtime`, moduleOf },
    { compiled, texts, isOpen },
  );
}

/** Whether one of a project's npm packages is itself built on the runtime. */
export function hasPackageOnRuntime(root: string): boolean {
  const dependenciesIn = (folder: string, ...kinds: string[]): string[] => {
    const manifest = JSON.parse(readIfThere(join(folder, "package.json")) ?? "{}");
    return kinds.flatMap((kind) => Object.keys(manifest[kind] ?? {}));
  };
  const folders = createRequire(join(root, "package.json")).resolve.paths("as3ts") ?? [];
  return dependenciesIn(root, "dependencies", "devDependencies").some((name) =>
    folders.some((folder) => dependenciesIn(join(folder, name), "dependencies", "peerDependencies").includes("as3ts")),
  );
}
