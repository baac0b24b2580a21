import { isBuiltin } from "node:module";
import { join } from "node:path";
import type { BuildResult } from "../../compiler/Compiler.js";
import { readIfThere } from "../../compiler/outputFiles.js";
import { outsideImportsOf } from "../../emit/module/foreign.js";
import type { Project } from "../../project/Project.js";

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

/** The npm packages that ported files and `[Native]` classes import, at the versions in the old project's package.json. */
export function ownPackages({ root }: Project, { modules }: BuildResult): Record<string, string> {
  const specifiers = modules.flatMap(({ unit }) => (unit ? outsideImportsOf(unit) : []));
  const names = specifiers.flatMap((each) => (isBuiltin(each) ? [] : (PACKAGE_NAME.exec(each)?.[0] ?? [])));
  const versions = versionsIn(join(root, "package.json"));
  return Object.fromEntries(names.sort().map((name) => [name, versions.get(name) ?? "*"]));
}

function versionsIn(path: string): Map<string, string> {
  try {
    const { dependencies, devDependencies } = JSON.parse(readIfThere(path) ?? "{}");
    return new Map(Object.entries({ ...devDependencies, ...dependencies }));
  } catch {
    return new Map();
  }
}
