import { freeName } from "../../plan/identifiers.js";
import { findHarmfulCycles, type ImportCycle, type Imported } from "../../plan/loadOrder.js";
import type { Unit } from "../../semantics/model.js";
import { quoted } from "../text/Code.js";
import type { Module } from "./Module.js";
import { variablesWithSetters } from "./topLevel.js";

/** Where outside code finds a module's export. */
export interface Link {
  readonly modulePath: string;
  readonly name: string;
}

export interface Linkable {
  readonly unit: Unit;
  readonly imports: Imported;
  readonly exports: readonly string[];
}

export function exportsOf(module: Module): string[] {
  const { names, unit } = module;
  if (unit.foreign?.script) return [...unit.foreign.script.exports];
  const defined = unit.definitions
    .filter((each) => each.home === "package")
    .flatMap((each) => (each.kind === "accessor" ? [each.getter ?? [], each.setter ?? []].flat() : each));
  return [
    ...defined.map((each) => names.of(each)),
    ...variablesWithSetters(module).map((each) => names.setterOf(each)),
  ];
}

/** Routes the imports of each harmful cycle's files through its generated module. */
export class Linker {
  readonly cycles: readonly ImportCycle[];
  private readonly routes = new Map<Unit, { modulePath: string; names: Map<string, string> }>();

  constructor(modules: readonly Linkable[]) {
    const byUnit = new Map(modules.map((module) => [module.unit, module]));
    this.cycles = findHarmfulCycles([...byUnit.keys()], (unit) => byUnit.get(unit)!.imports);
    for (const { modulePath, units } of this.cycles) {
      const taken = new Set<string>();
      for (const unit of units) {
        const names = new Map<string, string>();
        for (const name of byUnit.get(unit)!.exports) {
          names.set(
            name,
            freeName(name, (each) => taken.has(each)),
          );
          taken.add(names.get(name)!);
        }
        this.routes.set(unit, { modulePath, names });
      }
    }
  }

  link(unit: Unit, name: string): Link {
    const route = this.routes.get(unit);
    return { modulePath: route?.modulePath ?? unit.modulePath, name: route?.names.get(name) ?? name };
  }

  printCycle({ units }: ImportCycle, specifierOf: (modulePath: string) => string): string {
    const lines = units.map((unit) => {
      const names = [...this.routes.get(unit)!.names].map(([own, shared]) =>
        own === shared ? own : `${own} as ${shared}`,
      );
      return `export { ${names.join(", ")} } from ${quoted(specifierOf(unit.modulePath))};\n`;
    });
    return `// These files import each other. Import them from here, so that each base class loads before its subclasses.\n${lines.join("")}`;
  }
}
