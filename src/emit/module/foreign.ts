/** The modules whose code isn't AS3: ported and hand-written files, and `[Native]` declarations. */
import { RUNTIME_PREFIX } from "../../semantics/Script.js";
import type { Unit } from "../../semantics/model.js";
import type { Assembled } from "../text/assemble.js";
import type { Resolver } from "./Imports.js";
import type { Module } from "./Module.js";
import { noteNativeImports, printNative } from "./printNative.js";
import { noteScriptImports, printScript } from "./printScript.js";

export function noteForeignImports(module: Module): void {
  const { script, native } = module.unit.foreign!;
  if (script) noteScriptImports(module, script);
  else noteNativeImports(module, native!);
}

export function printForeign(module: Module, resolve: Resolver): Assembled {
  const { script, native } = module.unit.foreign!;
  return script ? printScript(module, script, resolve) : printNative(module, native!, resolve);
}

/** What a unit imports that is neither the runtime nor the program: npm packages, and files such as style sheets. */
export function outsideImportsOf({ foreign }: Unit): string[] {
  if (!foreign) return [];
  const specifiers =
    foreign.script?.plain.imports.map(({ specifier }) => specifier.text) ?? [foreign.native!.module ?? []].flat();
  return specifiers.filter((specifier) => !foreign.imports.has(specifier) && !specifier.startsWith(RUNTIME_PREFIX));
}
