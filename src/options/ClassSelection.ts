import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/options.js";
import { sourcesBelow } from "../project/ported.js";
import type { Project } from "../project/Project.js";
import type { SourcePath } from "../project/SourcePath.js";
import type { Program } from "../semantics/model.js";
import { dottedName } from "../semantics/types.js";
import type { ProgramOptions } from "./ProgramOptions.js";

/** Which files the options `include` and `exclude` add to a program, and keep from it. */
export class ClassSelection {
  readonly diagnostics: Diagnostic[] = [];
  readonly forced: readonly string[];
  private readonly project: Project;
  private readonly sourcePath: SourcePath;
  private readonly excluded: ReadonlySet<string>;

  constructor(project: Project, sourcePath: SourcePath, { include = [], exclude = [] }: ProgramOptions) {
    this.project = project;
    this.sourcePath = sourcePath;
    this.forced = include.flatMap((pattern) => this.filesOf(pattern, "--include"));
    // A class that is included by its own name stays, though its package is excluded.
    const named = include.flatMap((pattern) => sourcePath.findQualified(pattern) ?? []);
    const excluded = exclude.flatMap((pattern) => this.filesOf(pattern, "--exclude"));
    this.excluded = new Set(excluded.filter((path) => path !== project.entry && !named.includes(path)));
  }

  keeps(path: string | undefined): boolean {
    return path === undefined || !this.excluded.has(path);
  }

  find(packageName: string, name: string): string | undefined {
    const path = this.sourcePath.find(packageName, name);
    return this.keeps(path) ? path : undefined;
  }

  isExcluded(packageName: string, name: string): boolean {
    return this.excluded.size > 0 && !this.keeps(this.sourcePath.find(packageName, name));
  }

  private filesOf(pattern: string, flag: string): string[] {
    const isPackage = /(^|\.)\*$/.test(pattern);
    const found = isPackage
      ? this.filesBelow(pattern.slice(0, -1))
      : [this.sourcePath.findQualified(pattern) ?? []].flat();
    if (found.length === 0) this.diagnostics.push(messages.noSuchClass(flag, pattern));
    return found;
  }

  private filesBelow(packageName: string): string[] {
    const { files, sourcePaths } = this.project;
    const all = sourcePaths.flatMap((root) => {
      const folder = files.folders.resolve(root, packageName.replaceAll(".", "/"));
      return folder ? sourcesBelow(files, folder) : [];
    });
    const isFound = (path: string): boolean =>
      this.sourcePath.findQualified(this.sourcePath.modulePathOf(path).replaceAll("/", ".")) === path;
    return all.filter((path) => files.header(path).packageName !== undefined && isFound(path));
  }
}

/** The dotted names of all that the program's packages define, sorted. */
export function classesOf({ units }: Program): string[] {
  const visible = units.flatMap(({ definitions }) => definitions.filter(({ home }) => home === "package"));
  return visible.map(({ packageName, name }) => dottedName(packageName, name)).sort();
}
