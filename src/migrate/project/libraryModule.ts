import { generatedModule } from "../../compiler/entryModules.js";
import type { EmittedModule } from "../../emit/emitProgram.js";
import { freeName } from "../../plan/identifiers.js";
import type { Definition } from "../../semantics/model.js";
import { LIBRARY_MODULE } from "./Outline.js";

/** Exports each public definition. Where two share a name, each takes its package's as a prefix. */
export function libraryModule(modules: readonly EmittedModule[]): EmittedModule {
  const exported = modules.flatMap((module) => {
    const definition = module.unit?.definitions.find(isPublic);
    return definition && module.exportName ? [{ module, definition }] : [];
  });
  const counts = new Map<string, number>();
  for (const { definition } of exported) counts.set(definition.name, (counts.get(definition.name) ?? 0) + 1);

  const taken = new Set<string>();
  const lines = exported.map(({ module: { exportName, importPath }, definition: { name, packageName } }) => {
    const wanted = counts.get(name) === 1 || !packageName ? name : `${packageName.split(".").at(-1)}_${name}`;
    const alias = taken.has(wanted) ? freeName(wanted, (each) => taken.has(each)) : wanted;
    taken.add(alias);
    const item = alias === exportName ? alias : `${exportName} as ${alias}`;
    return `export { ${item} } from ${JSON.stringify(`./${importPath}.js`)};\n`;
  });
  return generatedModule(LIBRARY_MODULE, lines.join("") || "export {};\n");
}

function isPublic({ home, access, kind }: Definition): boolean {
  return home === "package" && access === "public" && kind !== "accessor";
}
