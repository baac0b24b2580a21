import { readFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import type { Compiler } from "../compiler/Compiler.js";
import { packageRoot } from "../util/packageFiles.js";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { notFormatted } from "../diagnostics/messages/migrate.js";
import type { EmittedModule } from "../emit/emitProgram.js";
import { portableRelative } from "../util/paths.js";
import type { Project } from "../project/Project.js";
import { Destination, type Content } from "./Destination.js";
import { formatAll } from "./format/formatAll.js";
import { appFiles } from "./project/appFiles.js";
import { libraryModule } from "./project/libraryModule.js";
import { filesNotFound, loadedFiles } from "./project/loadedFiles.js";
import { REPORT_PAGE, type Outline } from "./project/Outline.js";
import { ownPackages } from "./project/ownPackages.js";
import { readme } from "./project/readme.js";
import { allRuntimeModules, RuntimeCopy } from "./project/RuntimeCopy.js";
import { toolFiles } from "./project/toolFiles.js";
import { trimmerFiles } from "./project/trimmerFiles.js";
import { makeReport, type Report } from "./report/Report.js";
import { reportPage } from "./report/reportPage.js";
import { surveyProgram } from "./report/survey.js";

export interface MigrateOptions {
  /** Writes into a folder that isn't empty. */
  force?: boolean;
  /** Copies all of the runtime, not only what the code uses. */
  wholeRuntime?: boolean;
  /** Flashvars. */
  parameters?: Readonly<Record<string, string>>;
  /** `total` is 0 for a step that can't be counted. */
  onProgress?(step: string, done: number, total: number): void;
}

export interface Migration {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent when the program has errors, in which case nothing was written. */
  readonly report: Report | undefined;
  /** The names that the user's own files were given to make way, below the folder. */
  readonly backups: readonly string[];
}

interface TypeScriptFile {
  readonly path: string;
  readonly code: string;
  readonly map?: ReturnType<EmittedModule["map"]>;
}

/** Writes a standalone TypeScript project. Throws a `ProjectError` if the folder may not be written. */
export async function migrate(compiler: Compiler, folder: string, options: MigrateOptions = {}): Promise<Migration> {
  const { project } = compiler;
  const { onProgress = () => {} } = options;
  const destination = new Destination(folder, options.force === true);
  destination.keepApartFrom([project.root, ...project.sourcePaths]);

  onProgress("Compiling", 0, 0);
  const runtime = new RuntimeCopy();
  const build = compiler.build({ target: "ts", runtimeImport: (module) => runtime.specifier(module) });
  if (!build.ok) return { diagnostics: build.diagnostics, report: undefined, backups: [] };
  destination.keepApartFrom([...build.files, ...build.assets.flatMap(({ source }) => source ?? [])]);

  const isLibrary = project.entry === undefined;
  const outline: Outline = {
    title: titleOf(project),
    isLibrary,
    stage: build.stage,
    parameters: options.parameters ?? {},
  };
  const app = appFiles(outline, runtime);
  const modules = [...build.modules, ...(isLibrary ? [libraryModule(build.modules)] : [])].map(moduleFile);
  for (const code of [...modules.map(({ code }) => code), ...app.map(([, code]) => code)]) runtime.noteImportsOf(code);
  if (isLibrary) runtime.noteImportsOf(`import { mount } from "#player";`);
  const trimmer = isLibrary ? [] : trimmerFiles(runtime);
  // Only the emitter's own imports are sure to be in the form that `noteImportsOf` reads.
  const wholeRuntime = options.wholeRuntime === true || build.modules.some(({ unit }) => unit?.foreign?.script);
  if (wholeRuntime) for (const module of allRuntimeModules()) runtime.specifier(module);
  const copy = runtime.collect(wholeRuntime);

  const files = new Map<string, Content>([
    ...app,
    ...toolFiles(outline, runtime.modules, copy.packages, ownPackages(project, build)),
  ]);
  const scripts = [...files].flatMap(([path, code]) => (path.endsWith(".ts") ? [{ path, code: String(code) }] : []));
  const diagnostics = [...build.diagnostics, ...(await addFormatted(files, [...modules, ...scripts], onProgress))];

  onProgress("Writing", 0, 0);
  const survey = surveyProgram(compiler.check().program);
  const mayLoad = survey.loadsByUrl && !isLibrary;
  const loaded = mayLoad ? loadedFiles(project, build.assets, survey.fileNames) : new Map<string, string>();
  if (mayLoad) diagnostics.push(...filesNotFound([...loaded.keys()], survey.fileNames));
  for (const [url, path] of loaded) files.set(`public/${url}`, project.files.host.read(path));
  for (const asset of build.assets) files.set(`src/${asset.path}`, asset.read());
  for (const [path, text] of copy.files) files.set(`runtime/${path}`, text);
  for (const [path, text] of trimmer) files.set(path, text);
  files.set("runtime/LICENSE", readFileSync(join(packageRoot, "LICENSE")));
  files.set("README.md", readme(outline));

  const copied = { runtimeFiles: copy.files.size, loadedFiles: [...loaded.keys()] };
  const report = makeReport({ project, outline, build, survey, diagnostics, ...copied });
  files.set(REPORT_PAGE, reportPage(report));
  return { diagnostics, report, backups: destination.write(files) };
}

/** The name of the project's folder, passing over those that say only "sources". */
function titleOf({ root }: Project): string {
  let folder = root;
  while (/^(src|sources?|main|as3?|flex|actionscript|joo)$/i.test(basename(folder))) folder = dirname(folder);
  return basename(folder) || "Migrated project";
}

/** The map holds its sources' text, and names them as if they lay beside it, so that it says nothing of this machine. */
function moduleFile(module: EmittedModule): TypeScriptFile {
  const { modulePath, code, unit } = module;
  const map = module.map();
  const sources = map?.sources.map((source) => portableRelative(dirname(unit?.source.path ?? source), source));
  return { path: `src/${modulePath}.ts`, code, map: map && { ...map, sources: sources! } };
}

async function addFormatted(
  files: Map<string, Content>,
  modules: readonly TypeScriptFile[],
  onProgress: NonNullable<MigrateOptions["onProgress"]>,
): Promise<Diagnostic[]> {
  const results = await formatAll(
    modules.map(({ code, map }) => ({ code, mappings: map?.mappings })),
    (done) => onProgress("Formatting", done, modules.length),
  );
  return modules.flatMap(({ path, map }, index) => {
    const { code, mappings, failure } = results[index];
    const file = posix.basename(path);
    files.set(path, map ? `${code.trimEnd()}\n//# sourceMappingURL=${encodeURIComponent(file)}.map\n` : code);
    if (map) files.set(`${path}.map`, JSON.stringify({ ...map, file, mappings }));
    return failure ? [notFormatted(path, failure)] : [];
  });
}
