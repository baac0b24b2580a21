import type { AssetOptions } from "../assets/Asset.js";
import type { Embeds } from "../assets/embed/findEmbeds.js";
import type { Instrumentation } from "../options/Instrumentation.js";
import type { Plan } from "../plan/planProgram.js";
import type { Unit } from "../semantics/model.js";
import type { File, Span } from "../syntax/tree.js";
import { noteForeignImports, printForeign } from "./module/foreign.js";
import { GENERATED, relativeSpecifier, type Resolver } from "./module/Imports.js";
import { exportsOf, Linker, type Linkable } from "./module/Linker.js";
import { Module } from "./module/Module.js";
import { printModule } from "./module/printModule.js";
import { Queries } from "./Queries.js";
import { addedPassage, assemble, passageOf, type Assembled, type Passage, type SourceMap } from "./text/assemble.js";
import type { Code } from "./text/Code.js";
import { restoreComments } from "./text/comments.js";
import { erase, toPieces } from "./text/pieces.js";

export interface EmitOptions extends AssetOptions {
  readonly embeds?: Embeds["byDefinition"];
  readonly scriptAssets?: Embeds["ofScripts"];
  readonly instrumentation?: Instrumentation;
  readonly target: "ts" | "js";
  /** The specifier of a module of the runtime: "runtime", "flash/display/Sprite". */
  runtimeImport(module: string, fromModulePath: string): string;
  /** Of relative imports; ".js" by default. */
  readonly extension?: string;
  moduleImport?(modulePath: string, fromModulePath: string): string;
  /** For files that are to be edited and compiled again: they import no cycle's module, and keep Object apart from `*`. */
  readonly isForPorting?: boolean;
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

/** A module's text, still without its imports. */
interface Printed extends Linkable {
  readonly head: Passage;
  readonly body: Passage;
  readonly module: Module;
  readonly tree: File;
  /** What it asked of the plan and the options while it was printed, and then of the linker. */
  readonly queries?: Queries<{ plan: Plan; options: EmitOptions }>;
  linkQueries?: Queries<Linker>;
  emitted?: EmittedModule;
}

/**
 * Emits a program as often as asked. A file's output depends only on its own tree, the declarations of others, and the
 * answers of the plan, the options and the linker. While those stay the same, it is the same object as before.
 */
export class Emitter {
  /** Remembering costs time and memory that a single build has no use for. */
  remembers = false;
  private printed = new Map<Unit, Printed>();

  emit(plan: Plan, options: EmitOptions): EmittedModule[] {
    const printed = plan.program.units.map((unit) => this.print(unit, plan, options));
    const linker = new Linker(options.isForPorting ? [] : printed);
    const cycles = linker.cycles.map((cycle) => ({
      modulePath: cycle.modulePath,
      importPath: cycle.modulePath,
      code: linker.printCycle(cycle, (to) => specifierOf(to, cycle.modulePath, options)),
      map: () => undefined,
    }));
    const modules = printed.map((each) => this.link(each, linker));
    if (this.remembers) this.printed = new Map(printed.map((each) => [each.unit, each]));
    return [...modules, ...cycles];
  }

  private print(unit: Unit, plan: Plan, options: EmitOptions): Printed {
    const subjects = { plan, options };
    const known = this.printed.get(unit);
    if (known?.tree === unit.tree && known.queries!.holdFor(subjects)) return known;
    const queries = this.remembers ? new Queries(subjects) : undefined;
    const view = queries?.view ?? subjects;
    const module = new Module(view.plan, unit, view.options);
    if (unit.foreign) noteForeignImports(module);
    const { head, body } = unit.foreign ? { head: addedPassage(""), body: addedPassage("") } : passagesOf(module);
    return { head, body, module, unit, tree: unit.tree, imports: module.imports, exports: exportsOf(module), queries };
  }

  private link(printed: Printed, linker: Linker): EmittedModule {
    if (printed.emitted && printed.linkQueries!.holdFor(linker)) return printed.emitted;
    printed.linkQueries = this.remembers ? new Queries(linker) : undefined;
    return (printed.emitted = finish(printed, printed.linkQueries?.view ?? linker));
  }
}

/** Flattening each module as it is printed lets its many small parts die young, which costs the collector nothing. */
function passagesOf(module: Module): Pick<Printed, "head" | "body"> {
  const { source, tree } = module.unit;
  const flattened = (code: Code, comments: readonly Span[]): Passage => {
    const pieces = erase(toPieces(code, source.text), tree.erased);
    restoreComments(pieces, comments, source.text);
    return passageOf(pieces, source);
  };
  const { head, body } = printModule(module);
  const below = tree.comments.filter(({ start }) => start >= head.end);
  return { head: flattened(head, []), body: flattened(body, below) };
}

function finish(printed: Printed, linker: Linker): EmittedModule {
  const { module } = printed;
  const { unit, options } = module;
  const resolve: Resolver = (origin, exported, isValue) => {
    if (typeof origin === "string" && origin.startsWith(GENERATED))
      return {
        specifier: specifierOf(origin.slice(1), unit.modulePath, options),
        name: exported,
      };
    if (typeof origin === "string")
      return { specifier: options.runtimeImport(origin, unit.modulePath), name: exported };
    const { modulePath, name } = isValue
      ? linker.link(origin, exported)
      : { modulePath: origin.modulePath, name: exported };
    return { specifier: specifierOf(modulePath, unit.modulePath, options), name };
  };
  const visible = unit.definitions.filter((each) => each.home === "package" && each.kind !== "accessor");
  const main =
    visible.find((each) => unit.modulePath === each.name || unit.modulePath.endsWith("/" + each.name)) ?? visible[0];
  const link = linker.link(unit, main ? module.names.of(main) : "");
  return {
    ...(unit.foreign ? printForeign(module, resolve) : withImports(printed, resolve, visible.length > 0)),
    modulePath: unit.modulePath,
    unit,
    importPath: link.modulePath,
    exportName: main && link.name,
  };
}

function withImports({ module, head, body }: Printed, resolve: Resolver, hasExports: boolean): Assembled {
  const { unit } = module;
  const imports = module.imports.print(resolve);
  const isModule = imports.length > 0 || hasExports;
  const statements = addedPassage(imports.length > 0 ? imports.join("\n") + "\n\n" : "");
  return assemble([head, statements, body, addedPassage(isModule ? "" : "export {};\n")], unit.source);
}

export function specifierOf(
  modulePath: string,
  from: string,
  options: Pick<EmitOptions, "moduleImport" | "extension">,
): string {
  return options.moduleImport?.(modulePath, from) ?? relativeSpecifier(from, modulePath, options.extension ?? ".js");
}
