/** What a class that is linked to a symbol adds to its code. */
import type { ClassDefinition, VariableDefinition } from "../../semantics/model.js";
import { GENERATED } from "../module/Imports.js";
import type { Module } from "../module/Module.js";
import { quoted } from "../text/Code.js";

export function artImport(modulePath: string, exportName: string, module: Module): string {
  return module.imports.use(GENERATED + modulePath, exportName, true);
}

/** The line of a class's static block that gives it its symbol. */
export function symbolLink(owner: ClassDefinition, module: Module): string[] {
  const symbol = module.plan.art.symbolOf(owner);
  if (!symbol) return [];
  const [modulePath, exportName, name] = symbol;
  for (const unit of module.plan.art.companionsOf(owner)) if (unit !== module.unit) module.imports.load(unit);
  return [
    `${module.imports.use("art", "linkSymbol", true)}(this, ${artImport(modulePath, exportName, module)}, ${quoted(name)});`,
  ];
}

/** The first value of a field that holds a named child. Under a split constructor the children come later. */
export function placedChild(field: VariableDefinition, module: Module): string | undefined {
  const { art, constructors } = module.plan;
  if (!art.holdsChild(field) || constructors.formOf(field.owner!) === "split") return undefined;
  return `${module.imports.use("art", "placedChild", true)}(this, ${quoted(field.name)})`;
}

/** What stands for `super()` in a split constructor whose base is Flash's. */
export function childrenConstruction(owner: ClassDefinition, module: Module): string {
  return module.plan.art.mayHaveChildren(owner) ? `${module.imports.use("art", "constructChildren", true)}(this)` : "";
}
