import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { noStaticMain } from "../diagnostics/messages/options.js";
import type { FunctionDefinition, Program } from "../semantics/model.js";

export interface StaticMain {
  readonly method: FunctionDefinition | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** The entry class's public static method of that name, which must need no arguments. */
export function findStaticMain(program: Program, entry: string | undefined, name: string | undefined): StaticMain {
  if (name === undefined) return { method: undefined, diagnostics: [] };
  const unit = program.units.find(({ source }) => source.path === entry);
  const owner = unit?.definitions.find(({ home }) => home === "package");
  const method = owner?.kind === "class" ? owner.staticMembers.get(name)?.[0] : undefined;
  return method?.kind === "function" && method.access === "public" && method.signature.required === 0
    ? { method, diagnostics: [] }
    : { method: undefined, diagnostics: [noStaticMain(name, owner?.name)] };
}
