import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Compiler } from "../compiler/Compiler.js";
import { writeFiles } from "../compiler/outputFiles.js";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { notFormatted } from "../diagnostics/messages/migrate.js";
import * as messages from "../diagnostics/messages/port.js";
import type { Asset } from "../assets/Asset.js";
import { formatAll } from "../migrate/format/formatAll.js";
import { displayPath, relativeAddress } from "../util/paths.js";
import { portedPath, SCRIPT_FILE, standIn } from "../project/ported.js";
import { ProjectError, type Project } from "../project/Project.js";
import { SOURCE_FILE, SourcePath, stemOf } from "../project/SourcePath.js";
import type { Unit } from "../semantics/model.js";
import { withTags } from "./tags.js";

export interface Porting {
  /** False when the program has errors, in which case nothing was written. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The new files. */
  readonly written: readonly string[];
}

/**
 * Writes a TypeScript file beside the AS3 of each class, which is compiled in its place from then on. A class is a
 * dotted name or a file. Throws a `ProjectError` if one can't be ported.
 */
export async function port({ project, options }: Compiler, classes: readonly string[]): Promise<Porting> {
  const paths = [...new Set(classes.map((name) => fileOf(name, project)))];
  const compiler = new Compiler(
    { ...project, included: [...project.included, ...paths] },
    { ...options, hasOutsideUsers: true },
  );
  const { ok, diagnostics, program, plan } = compiler.check();
  if (!ok) return { ok, diagnostics, written: [] };

  const units = new Map(program.units.map((unit) => [unit.modulePath, unit]));
  const isChosen = (unit: Unit | undefined): unit is Unit => paths.includes(unit?.source.path ?? "");
  const files = new Map<string, string | Uint8Array>();
  const moduleImport = (modulePath: string, from: string): string => {
    const [unit, importer] = [units.get(modulePath), units.get(from)];
    if (!isChosen(importer)) return "";
    if (!unit || !existsSync(unit.source.path)) {
      throw new ProjectError(
        messages.notPortable(
          stemOf(importer.source.path),
          `it uses ${modulePath}, which is made from art and has no source file`,
        ),
      );
    }
    const { path } = unit.source;
    return relativeAddress(dirname(importer.source.path), isChosen(unit) ? portedPath(path) : path).replace(
      /\.ts$/,
      ".js",
    );
  };
  const assetUrl = (asset: Asset, from: string): string => {
    const importer = units.get(from);
    if (!isChosen(importer)) return "";
    const folder = dirname(importer.source.path);
    const path = asset.source ?? join(folder, `${stemOf(importer.source.path)}.${basename(asset.path)}`);
    if (!asset.source) files.set(path, asset.read());
    return relativeAddress(folder, path);
  };

  const modules = compiler
    .build({ target: "ts", isForPorting: true, moduleImport, assetUrl })
    .modules.filter(({ unit }) => isChosen(unit));
  const missed = paths.find((path) => !modules.some(({ unit }) => unit!.source.path === path));
  if (missed)
    throw new ProjectError(messages.notPortable(stemOf(missed), "it is excluded, or hidden by another source path"));
  const formatted = await formatAll(
    modules.map(({ code }) => ({ code, mappings: undefined })),
    () => {},
  );
  const failures = modules.flatMap(({ unit }, at) => {
    const { code, failure } = formatted[at];
    const path = portedPath(unit!.source.path);
    files.set(path, withTags(code, unit!, plan!));
    return failure ? [notFormatted(displayPath(path), failure)] : [];
  });
  const taken = [...files.keys()].find((path) => existsSync(path));
  if (taken) throw new ProjectError(messages.portInTheWay(displayPath(taken)));
  writeFiles(files);
  return { ok, diagnostics: failures, written: [...files.keys()] };
}

function fileOf(name: string, { files, sourcePaths }: Project): string {
  const given = resolve(name);
  const found = SOURCE_FILE.test(name)
    ? existsSync(given) && given
    : findClass(name, new SourcePath(files, sourcePaths), sourcePaths, files);
  if (!found) throw new ProjectError(messages.classNotFound(name));
  const path = standIn(files, found);
  if (SCRIPT_FILE.test(path)) throw new ProjectError(messages.alreadyPorted(name, displayPath(path)));
  if (!SOURCE_FILE.test(path) || files.header(path).packageName === undefined) {
    throw new ProjectError(messages.notPortable(name, "it is not an AS3 file with a package"));
  }
  if (/\[\s*Native\b/.test(files.text(path).text))
    throw new ProjectError(messages.notPortable(name, "it only declares what JavaScript has"));
  return path;
}

/** A name without its package will do where only one file has it. */
function findClass(
  name: string,
  sourcePath: SourcePath,
  roots: readonly string[],
  files: Project["files"],
): string | undefined {
  const exact = sourcePath.findQualified(name);
  if (exact) return exact;
  const all = new Set(roots.flatMap((root) => files.folders.filesBelow(root, SOURCE_FILE)));
  const namesakes = [...all].filter((path) => stemOf(path) === name);
  return namesakes.length === 1 ? namesakes[0] : undefined;
}
