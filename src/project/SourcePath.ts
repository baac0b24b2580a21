import { basename, dirname, extname, join } from "node:path";
import type { Files } from "./Files.js";
import { foldName } from "./Folders.js";
import { isInside, portableRelative } from "../util/paths.js";
import { isPorted, SCRIPT_FILE } from "./ported.js";

export const SOURCE_FILE: RegExp = /\.as$/i;
export const MXML_FILE: RegExp = /\.mxml$/i;

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** The folder that a file's package is counted from. Undefined when its folders don't spell its package. */
export function sourceRootOf(files: Files, path: string): string | undefined {
  let folder = dirname(path);
  for (const name of (files.header(path).packageName ?? "").split(".").filter(Boolean).reverse()) {
    if (foldName(basename(folder)) !== foldName(name)) return undefined;
    folder = dirname(folder);
  }
  return folder;
}

interface PackageFolder {
  readonly folder: string;
  /** Whether it is spelt as the package is. */
  readonly isExact: boolean;
  /** The folded names of what it holds, without extensions. Most names that are sought aren't among them. */
  readonly stems: ReadonlySet<string>;
}

/** Finds the file of a definition in the source roots, as mxmlc does. */
export class SourcePath {
  private readonly files: Files;
  private readonly roots: readonly string[];
  private readonly packages = new Map<string, PackageFolder[]>();
  private readonly modulePaths = new Map<string, string>();

  constructor(files: Files, roots: readonly string[]) {
    this.files = files;
    this.roots = roots;
  }

  find(packageName: string, name: string): string | undefined {
    const stem = foldName(name);
    for (const { folder, isExact, stems } of this.foldersOf(packageName)) {
      if (!stems.has(stem)) continue;
      const ported = this.files.folders.entry(folder, `${name}.ts`);
      if (ported && this.declares(join(folder, ported.name), packageName, name)) return join(folder, ported.name);
      const entry = this.files.folders.entry(folder, `${name}.as`) ?? this.files.folders.entry(folder, `${name}.mxml`);
      if (!entry || entry.isFolder) continue;
      const path = join(folder, entry.name);
      // Under another letter case, the file counts only if it says that it defines this very name.
      if ((isExact && stemOf(path) === name) || this.declares(path, packageName, name)) {
        this.modulePaths.set(path, modulePath(packageName, name));
        return path;
      }
    }
    return undefined;
  }

  findQualified(qualifiedName: string): string | undefined {
    const names = qualifiedName.split(/::|[.:]/);
    return this.find(names.slice(0, -1).join("."), names[names.length - 1]);
  }

  /** Where a file's module goes: its package's path, and its name. */
  modulePathOf(path: string): string {
    const found = this.modulePaths.get(path);
    if (found) return found;
    if (SCRIPT_FILE.test(path) && !isPorted(this.files, path)) return this.scriptModulePath(path);
    const { packageName = "", name } = this.files.header(path);
    const stem = name && foldName(name) === foldName(stemOf(path)) ? name : stemOf(path);
    if (sourceRootOf(this.files, path)) return modulePath(packageName, stem);
    const root = this.roots.find((candidate) => isInside(candidate, path)) ?? dirname(path);
    return portableRelative(root, join(dirname(path), stem));
  }

  /** A script that AS3 can't see may lie anywhere, and be named like a class. */
  private scriptModulePath(path: string): string {
    return `as3-scripts/${portableRelative(this.roots[0], path).replaceAll("../", "up/").replaceAll(".", "-")}`;
  }

  private declares(path: string, packageName: string, name: string): boolean {
    const header = this.files.header(path);
    return header.packageName === packageName && header.name === name;
  }

  private foldersOf(packageName: string): PackageFolder[] {
    let found = this.packages.get(packageName);
    if (found) return found;
    const below = packageName.replaceAll(".", "/");
    found = this.roots.flatMap((root) => {
      const folder = this.files.folders.resolve(root, below);
      if (!folder) return [];
      const stems = new Set(
        this.files.folders.entries(folder).map(({ name }) => foldName(name).replace(/\.[^.]*$/, "")),
      );
      return [{ folder, isExact: folder === join(root, below), stems }];
    });
    this.packages.set(packageName, found);
    return found;
  }
}

function modulePath(packageName: string, name: string): string {
  return packageName ? `${packageName.replaceAll(".", "/")}/${name}` : name;
}
