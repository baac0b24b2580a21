/** The code that a bundler gets. */
import { readDocumentMetadata } from "../compiler/documentMetadata.js";
import { stageLiteral } from "../compiler/entryModules.js";
import type { EmittedModule } from "../emit/emitProgram.js";
import type { SourceMap } from "../emit/text/assemble.js";
import { moduleNamesOf } from "../plan/identifiers.js";
import type { Plan } from "../plan/planProgram.js";
import { SourcePath } from "../project/SourcePath.js";
import type { BundledProgram } from "./BundledProgram.js";
import { keptClasses, useOfClass } from "./trim/keptClasses.js";

export interface Served {
  readonly code: string;
  readonly map?: SourceMap;
}

/**
 * A minifier renames classes, and a program can see a class's name in `[object Rock]` and in error messages.
 * A class that is declared to the runtime has told it its name.
 */
export function compiledModule(module: EmittedModule, { declarations }: Plan): Served {
  const { unit, code } = module;
  const classes =
    unit && !unit.foreign?.native
      ? unit.definitions.filter(
          (each) => each.kind === "class" && !each.isInterface && (!!unit.foreign || !declarations.describe(each)),
        )
      : [];
  const names = classes.map((each) => useOfClass(moduleNamesOf(unit!).of(each), each.name));
  return { code: code + names.join("") + keptClasses(code), map: module.map() };
}

/**
 * What the application gets for a file: its exports, through the module of its import cycle if it is in one. A document
 * class also carries what `[SWF]` and `[Frame]` say, for `mount`.
 */
export function publicModule(
  module: EmittedModule,
  file: string,
  program: BundledProgram,
  parameters?: Record<string, string>,
): Served {
  const from = (modulePath: string): string => JSON.stringify(program.specifier(modulePath, file));
  const { unit, modulePath, importPath } = module;
  const lines = [`import ${from(importPath)};`, `export * from ${from(modulePath)};`];
  if (unit!.foreign?.script?.exports.includes("default")) lines.push(`export { default } from ${from(modulePath)};`);

  const { compiler, byFile, result } = program.build();
  const { project } = compiler!;
  const isEntry = unit!.source.path === project.entry;
  const { document, included } = compiler!.check();
  const imported = new Set(program.entries);
  // These are in the program only to be found by name.
  for (const path of isEntry ? included : [])
    if (!imported.has(path)) lines.push(`import ${from(byFile.get(path)!.importPath)};`);

  const type = unit!.definitions.find(({ kind, home }) => kind === "class" && home === "package");
  const stage = isEntry
    ? result.stage
    : readDocumentMetadata(unit!, new SourcePath(project.files, project.sourcePaths)).stage;
  const preloader = isEntry ? byFile.get(document?.preloader ?? "") : undefined;
  if (type && (preloader || parameters || Object.keys(stage).length > 0)) {
    const settings = stageLiteral(stage, parameters);
    lines.push(`import { ${moduleNamesOf(unit!).of(type)} as documentClass } from ${from(modulePath)};`);
    if (preloader) lines.push(`import { ${preloader.exportName} as preloader } from ${from(preloader.importPath)};`);
    lines.push(
      `documentClass[Symbol.for("as3ts.program")] = ${preloader ? `{ ...${settings}, preloader }` : settings};`,
    );
  }
  return { code: `${lines.join("\n")}\n` };
}
