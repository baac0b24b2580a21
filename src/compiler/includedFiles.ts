import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { shadowedFile } from "../diagnostics/messages/project.js";
import { aboutFile } from "../project/Files.js";
import { sourcesBelow, standIn } from "../project/ported.js";
import type { Project } from "../project/Project.js";
import type { SourcePath } from "../project/SourcePath.js";
import { displayPath } from "../util/paths.js";

/** The files that a project compiles whether or not its entry reaches them. */
export function includedFiles({ files, included }: Project): string[] {
  return included.flatMap((path) => (files.isFolder(path) ? sourcesBelow(files, path) : [standIn(files, path)]));
}

/** The included files, less the fragments that are there for `include`, and those that an earlier root hides. */
export function definitionFiles(project: Project, sourcePath: SourcePath, diagnostics: Diagnostic[]): string[] {
  const { files } = project;
  const all = includedFiles(project);
  const packaged = all.filter((path) => files.header(path).packageName !== undefined);
  if (packaged.length === 0) return all;
  // A file that can't be read looks like a fragment, and must not pass unnoticed.
  diagnostics.push(...all.flatMap((path) => files.text(path).diagnostics));
  return packaged.filter((path) => {
    const first = sourcePath.findQualified(sourcePath.modulePathOf(path).replaceAll("/", ".")) ?? path;
    if (first !== path) diagnostics.push(aboutFile(shadowedFile(displayPath(first)), path));
    return first === path;
  });
}
