import type { AssetOptions } from "../assets/Asset.js";
import type { Embeds } from "../assets/embed/findEmbeds.js";
import type { Instrumentation } from "../options/Instrumentation.js";
import type { Plan } from "../plan/planProgram.js";
import type { Unit } from "../semantics/model.js";
import { relativeSpecifier, type Resolver } from "./module/Imports.js";
import { Linker } from "./module/Linker.js";
import { Module } from "./module/Module.js";
import { printModule, type ModuleText } from "./module/printModule.js";
import { assemble, type SourceMap } from "./text/assemble.js";
import { erase, restoreComments, toPieces } from "./text/pieces.js";

export interface EmitOptions extends AssetOptions {
  readonly embeds?: Embeds["byDefinition"];
  readonly instrumentation?: Instrumentation;
  readonly target: "ts" | "js";
  /** The specifier of a module of the runtime: "runtime", "flash/display/Sprite". */
  runtimeImport(module: string, fromModulePath: string): string;
  /** Of relative imports; ".js" by default. */
  readonly extension?: string;
}

export interface EmittedModule {
  /** Without an extension. */
  readonly modulePath: string;
  /** Absent for a generated module. */
  readonly unit?: Unit;
  readonly code: string;
  map(): SourceMap | undefined;
  /** The module through which outside code must import this one: that of its import cycle, or itself. */
  readonly importPath: string;
  /** What the file's main definition is called there. */
  readonly exportName?: string;
}

export function emitProgram(plan: Plan, options: EmitOptions): EmittedModule[] {
  const modules = plan.program.units.map((unit) => new Module(plan, unit, options));
  const texts = modules.map(printModule);
  const linker = new Linker(modules);
  const cycles = linker.cycles.map((cycle) => ({
    modulePath: cycle.modulePath,
    importPath: cycle.modulePath,
    code: linker.printCycle(cycle, options.extension ?? ".js"),
    map: () => undefined,
  }));
  return [...modules.map((module, index) => finish(module, texts[index], linker, options)), ...cycles];
}

function finish(module: Module, { head, body }: ModuleText, linker: Linker, options: EmitOptions): EmittedModule {
  const { unit } = module;
  const resolve: Resolver = (origin, exported, isValue) => {
    if (typeof origin === "string")
      return { specifier: options.runtimeImport(origin, unit.modulePath), name: exported };
    const { modulePath, name } = isValue
      ? linker.link(origin, exported)
      : { modulePath: origin.modulePath, name: exported };
    return { specifier: relativeSpecifier(unit.modulePath, modulePath, options.extension ?? ".js"), name };
  };
  const imports = module.imports.print(resolve);
  const visible = unit.definitions.filter((each) => each.home === "package" && each.kind !== "accessor");
  const isModule = imports.length > 0 || visible.length > 0;
  const code = [head, imports.length > 0 ? imports.join("\n") + "\n\n" : "", body, isModule ? "" : "export {};\n"];
  const pieces = erase(toPieces(code, module.text), unit.tree.erased);
  restoreComments(pieces, unit.tree.comments, module.text);
  const main =
    visible.find((each) => unit.modulePath === each.name || unit.modulePath.endsWith("/" + each.name)) ?? visible[0];
  const link = linker.link(unit, main ? module.names.of(main) : "");
  return {
    ...assemble(pieces, unit.source),
    modulePath: unit.modulePath,
    unit,
    importPath: link.modulePath,
    exportName: main && link.name,
  };
}
