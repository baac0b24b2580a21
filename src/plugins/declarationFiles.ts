/** Declarations for the imports of `.as` files, in a folder that mirrors the project for tsconfig's `rootDirs`. */
import { existsSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Compiler } from "../compiler/Compiler.js";
import { holds, readIfThere, writeFiles } from "../compiler/outputFiles.js";
import { Module } from "../emit/module/Module.js";
import { docCommentOf, typingsOf } from "../emit/typings/printTypings.js";
import { variablesWithSetters } from "../emit/module/topLevel.js";
import type { Plan } from "../plan/planProgram.js";
import { portableRelative, relativeAddress } from "../util/paths.js";
import { SOURCE_FILE } from "../project/SourcePath.js";
import type { Unit } from "../semantics/model.js";

const HEADER = "// Written by as3ts, and replaced at each build.\n";
const ENDING = ".as.d.ts";

/** Writes those that changed, and deletes those of its own that are no longer needed. Returns how many there are. */
export function writeDeclarations(compilers: readonly Compiler[], root: string, folder: string): number {
  const pathOf = (source: string): string =>
    join(
      folder,
      portableRelative(root, source)
        .replaceAll("../", "_up/")
        .replace(/\.(as|ts)$/i, ""),
    ) + ENDING;
  const files = new Map<string, string>();
  for (const plan of compilers.flatMap((compiler) => compiler.check().plan ?? [])) {
    for (const unit of plan.program.units.filter(({ definitions }) =>
      definitions.some(({ home }) => home === "package"),
    )) {
      const path = pathOf(unit.source.path);
      const specifierOf = ({ source }: Unit): string =>
        SOURCE_FILE.test(source.path)
          ? relativeAddress(dirname(path), pathOf(source.path)).slice(0, -".d.ts".length)
          : relativeAddress(dirname(path), source.path).replace(/\.ts$/, ".js");
      // An import of the AS3 file goes on working once the class is ported.
      const text = unit.foreign?.script
        ? `export * from ${JSON.stringify(specifierOf(unit))};\n`
        : declarationFileOf(unit, plan, specifierOf);
      if (!files.has(path)) files.set(path, HEADER + text);
    }
  }
  for (const name of existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : []) {
    const path = join(folder, name);
    if (name.endsWith(ENDING) && !files.has(path) && readIfThere(path)?.startsWith(HEADER)) rmSync(path);
  }
  const isOurs = (path: string): boolean => readIfThere(path)?.startsWith(HEADER) ?? true;
  writeFiles([...files].filter(([path, text]) => !holds(path, text) && isOurs(path)));
  return files.size;
}

function declarationFileOf(unit: Unit, plan: Plan, specifierOf: (unit: Unit) => string): string {
  const module = new Module(plan, unit, { target: "ts", runtimeImport: (name) => `as3ts/${name}` });
  const declarations = unit.definitions.flatMap((definition) => {
    const start = definition.home === "package" ? "export declare " : "declare ";
    if (definition.home !== "package" && definition.kind !== "class") return [];
    return (
      docCommentOf(definition, module) +
      typingsOf(definition, module)
        .map((text) => start + text)
        .join("\n")
    );
  });
  for (const variable of variablesWithSetters(module)) {
    const type = module.typeText(variable.type);
    declarations.push(`export declare function ${module.names.setterOf(variable)}(value: ${type}): ${type};`);
  }
  const imports = module.imports.print((origin, name) => ({
    specifier: typeof origin === "string" ? `as3ts/${origin}` : specifierOf(origin),
    name,
  }));
  return `${[...imports, ...module.preamble, "", ...declarations, "export {};"].join("\n")}\n`;
}
