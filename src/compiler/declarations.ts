import { join } from "node:path";
import { generatedModule, PROGRAM_MODULE } from "./entryModules.js";
import { packageRoot } from "../util/packageFiles.js";
import type { EmittedModule } from "../emit/emitProgram.js";

/** The `.d.ts` text of each module of a TypeScript build. TypeScript is slow to load, so only this loads it. */
export async function declarationsOf(modules: readonly EmittedModule[]): Promise<EmittedModule[]> {
  const { default: ts } = await import("typescript");
  // No such folder exists. Inside the package, "as3ts/..." resolves to the package itself.
  const folder = join(packageRoot, "declared-modules").replaceAll("\\", "/");
  const wanted = modules.filter(({ modulePath }) => modulePath !== PROGRAM_MODULE);
  const texts = new Map(wanted.map(({ modulePath, code }) => [`${folder}/${modulePath}.ts`, code]));
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strictNullChecks: false,
    types: [],
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
  };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (path) => texts.has(path) || fileExists(path);
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  host.directoryExists = (path) => path.startsWith(folder) || ts.sys.directoryExists(path);

  const program = ts.createProgram([...texts.keys()], options, host);
  return wanted.map(({ modulePath }) => {
    let code: string | undefined;
    const { diagnostics } = program.emit(
      program.getSourceFile(`${folder}/${modulePath}.ts`),
      (_, text) => (code = text),
    );
    if (code === undefined) throw new Error(ts.formatDiagnostics(diagnostics, host));
    return generatedModule(`${modulePath}.d`, code);
  });
}
