import { existsSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import * as messages from "../diagnostics/messages/output.js";
import { displayPath, isInside, portableRelative } from "../util/paths.js";
import { ProjectError } from "../project/Project.js";
import type { BuildResult } from "./Compiler.js";
import { headlessModule, PROGRAM_MODULE, stageLiteral } from "./entryModules.js";
import { type Content, holds, lazyFilesOfModule, readIfThere, realPathIfThere, writeFiles } from "./outputFiles.js";

/** Lists what as3ts has written in a folder, which is all that it may replace or delete there. */
export const MANIFEST = ".as3ts-files.json";
const MANIFEST_VERSION = 1;

export interface WriteOptions {
  /** The target that `build` was given. "ts" by default. */
  target?: "ts" | "js";
  /** Flashvars, for `as3-headless`. */
  parameters?: Record<string, string>;
}

/**
 * Writes a build into a folder, and deletes what an earlier build wrote there that this one lacks. It throws a
 * `ProjectError` rather than replace a file that it didn't write. Returns the paths of the files that changed.
 */
export function writeBuild(build: BuildResult, folder: string, options: WriteOptions = {}): string[] {
  if (!build.ok) return [];
  const root = resolve(folder);
  const owned = readManifest(root);
  const files = new Map<string, () => Content>(filesOfBuild(build, root, options));
  const originals = new Set(build.assets.flatMap(({ source }) => (source && realPathIfThere(source)) ?? []));
  const isOriginal = (path: string): boolean => originals.has(realPathIfThere(path) ?? path);
  for (const path of owned) if (isOriginal(path)) owned.delete(path);
  for (const asset of build.assets) {
    // A build into the source folder finds the user's own file in place, and must never count it as its own.
    const path = join(root, asset.path);
    const bytes = asset.read();
    if (!isOriginal(path) || !holds(path, bytes)) files.set(path, () => bytes);
  }
  const packageFile = join(root, "package.json");
  if (owned.has(packageFile) || lacksModulePackage(root)) files.set(packageFile, () => `{ "type": "module" }\n`);

  const sources = new Set(build.files);
  const mayReplace = (path: string): boolean => owned.has(path) && !sources.has(realPathIfThere(path) ?? path);
  const changed = changesAmong(files, mayReplace);

  // Listing the files first keeps them ours if the build is interrupted.
  writeManifest(root, new Set([...owned, ...files.keys()]));
  for (const path of owned) if (!files.has(path)) rmSync(path, { force: true });
  writeFiles(changed);
  if (owned.size > 0) writeManifest(root, files.keys());
  return [...changed.keys()];
}

function changesAmong(
  files: ReadonlyMap<string, () => Content>,
  mayReplace: (path: string) => boolean,
): Map<string, () => Content> {
  const changed = new Map(files);
  for (const [path, makeContent] of files) {
    if (!existsSync(path)) continue;
    const content = makeContent();
    if (holds(path, content)) changed.delete(path);
    else if (mayReplace(path)) changed.set(path, () => content);
    else throw new ProjectError(messages.wouldOverwrite(displayPath(path)));
  }
  return changed;
}

function filesOfBuild(
  { modules, stage }: BuildResult,
  root: string,
  { target = "ts", parameters }: WriteOptions,
): [string, () => string][] {
  const isProgram = modules.some(({ modulePath }) => modulePath === PROGRAM_MODULE);
  const all = isProgram
    ? [...modules, headlessModule(stageLiteral(stage, parameters), "as3ts/host/node", { target, extension: ".js" })]
    : modules;
  return all.flatMap((module) => lazyFilesOfModule(module, root, `.${target}`));
}

/** Node and TypeScript take the files for ES modules only if the nearest package.json says so. */
function lacksModulePackage(root: string): boolean {
  for (let folder = root; ; folder = dirname(folder)) {
    const text = readIfThere(join(folder, "package.json"));
    if (text !== undefined) return folder !== root && !/"type"\s*:\s*"module"/.test(text);
    if (dirname(folder) === folder) return true;
  }
}

function readManifest(root: string): Set<string> {
  try {
    const { version, files } = JSON.parse(readIfThere(join(root, MANIFEST)) ?? "{}");
    const paths: string[] = version === MANIFEST_VERSION ? files.map((path: string) => resolve(root, path)) : [];
    return new Set(paths.filter((path) => isInside(root, path) && !/\.as$/i.test(path)));
  } catch {
    return new Set();
  }
}

function writeManifest(root: string, paths: Iterable<string>): void {
  const files = [...paths].map((path) => portableRelative(root, path)).sort();
  writeFiles([[join(root, MANIFEST), `${JSON.stringify({ version: MANIFEST_VERSION, files }, null, 2)}\n`]]);
}
