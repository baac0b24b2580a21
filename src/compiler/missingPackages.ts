import { dirname, join } from "node:path";
import { diagnose, type Diagnostic } from "../diagnostics/Diagnostic.js";
import { hasErrors } from "../diagnostics/lists.js";
import * as messages from "../diagnostics/messages/project.js";
import { displayPath } from "../util/paths.js";
import type { Project } from "../project/Project.js";
import type { Unit } from "../semantics/model.js";
import { topLevelOf } from "../syntax/walk.js";

const PLATFORM_PACKAGE = /^(flash|fl|mx|air|adobe|__AS3__|avmplus)(\.|$)|^$/;

/** A forgotten source path causes hundreds of errors. This names it, once for each library. */
export function missingPackages({ files, root, sourcePaths }: Project, units: readonly Unit[]): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  const has = (folder: string, packageName: string): boolean =>
    files.folders.resolve(folder, packageName.replaceAll(".", "/")) !== undefined;
  const neighbours = (): string[] =>
    files.folders
      .entries(dirname(root))
      .flatMap(({ name, isFolder }) => (isFolder ? [join(dirname(root), name), join(dirname(root), name, "src")] : []));

  for (const { tree, source } of units.filter((unit) => hasErrors(unit.diagnostics))) {
    for (const node of topLevelOf(tree.statements).filter((statement) => statement.kind === "Import")) {
      const { packageName } = node;
      const owner = packageName.split(".", 2).join(".");
      if (found.has(owner) || PLATFORM_PACKAGE.test(packageName) || sourcePaths.some((path) => has(path, packageName)))
        continue;
      const nearby = neighbours().find((folder) => has(folder, packageName));
      found.set(owner, diagnose(messages.packageNotFound(packageName, nearby && displayPath(nearby)), source, node));
    }
  }
  return [...found.values()];
}
