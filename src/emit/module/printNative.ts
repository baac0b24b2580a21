/** A `[Native]` file becomes a module that hands on what JavaScript has, under the name and types that AS3 gave it. */
import type { Resolver } from "./Imports.js";
import type { Module } from "./Module.js";
import type { Assembled } from "../text/assemble.js";
import { quoted } from "../text/Code.js";
import { docCommentOf, signatureOf, typingsOf } from "../typings/printTypings.js";
import { importedUnit } from "./printScript.js";
import type { NativeBinding } from "../../semantics/model.js";
import { encode } from "@jridgewell/sourcemap-codec";

export function noteNativeImports({ unit, imports }: Module, { module = "" }: NativeBinding): void {
  const imported = importedUnit(unit, module);
  if (!imported) return;
  imports.load(imported);
  imports.atLoad.add(imported);
}

export function printNative(module: Module, native: NativeBinding, resolve: Resolver): Assembled {
  const { unit } = module;
  const [definition] = unit.definitions;
  const name = module.names.of(definition);
  const path = (native.name ?? definition.name).split(".");
  const local = importedUnit(unit, native.module ?? "");
  const lines: string[] = [];
  let root = "globalThis";
  if (local) {
    root = module.imports.use(local, path.shift()!, true);
  } else if (native.module) {
    root = module.claim("imported");
    if (module.isTypeScript)
      lines.push("// @ts-ignore: the package may have no types, and those below are the ones that count.");
    lines.push(`import { ${path.shift()} as ${root} } from ${quoted(native.module)};`, "");
  }
  const holder = module.isTypeScript ? `(${root} as any)` : root;
  const value = [holder, ...path].join(".");
  // A global may be absent, as the browser's are under Node, and only its use should then fail.
  const optional = path.length > 0 ? `${holder}.${path.join("?.")}` : holder;
  const start = `${docCommentOf(definition, module)}export const ${name}`;

  if (definition.kind === "function") {
    const type = module.isTypeScript ? `: { ${signatureOf(definition, module)} }` : "";
    lines.push(`${start}${type} = (...args${module.typeScript(": any[]")}) => ${value}(...args);`);
  } else if (definition.kind === "variable") {
    lines.push(`${start}${module.annotation(definition.type)} = ${optional};`);
  } else {
    const shape = module.claim(`${name}Shape`);
    const fallback = native.module ? "" : ` ?? ${module.helper("missingClass")}(${quoted(native.name!)})`;
    if (module.isTypeScript)
      lines.push(`declare ${typingsOf(definition, module, shape)}`, "", `export type ${name} = ${shape};`);
    lines.push(`${start}${module.typeScript(`: typeof ${shape}`)} = ${optional}${fallback};`);
  }

  const code = `${[...module.imports.print(resolve), ...lines].join("\n")}\n`;
  const { source } = unit;
  const line = source.locate(definition.metadata[0].start).line - 1;
  const mappings = encode(code.split("\n").map(() => [[0, 0, line, 0]]));
  return {
    code,
    map: () => ({ version: 3, sources: [source.path], sourcesContent: [source.text], names: [], mappings }),
  };
}
