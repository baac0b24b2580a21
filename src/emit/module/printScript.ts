/** A hand-written file goes into the output as it is, but for the addresses of what it imports. */
import { encode } from "@jridgewell/sourcemap-codec";
import { assetAddress } from "../../assets/Asset.js";
import type { Resolver } from "./Imports.js";
import type { Module } from "./Module.js";
import type { Assembled } from "../text/assemble.js";
import { quoted } from "../text/Code.js";
import { withoutPackageTag } from "../../project/ported.js";
import type { Unit } from "../../semantics/model.js";
import type { Span } from "../../syntax/tree.js";
import { RUNTIME_PREFIX, type Script, type ScriptImport } from "../../semantics/Script.js";

/** The unit that a file of another language imports under that specifier. */
export function importedUnit({ foreign, dependencies }: Unit, specifier: string): Unit | undefined {
  const path = foreign!.imports.get(specifier);
  return path === undefined ? undefined : [...dependencies].find(({ source }) => source.path === path);
}

/** Tells the linker what the file needs, so that it can take part in an import cycle. */
export function noteScriptImports({ unit, imports }: Module, script: Script): void {
  for (const { specifier, bindings = [] } of script.plain.imports) {
    const imported = importedUnit(unit, specifier.text);
    if (!imported || imported === unit) continue;
    imports.load(imported);
    if (bindings.some(({ local }) => script.usedAtLoad.has(local))) imports.atLoad.add(imported);
  }
}

export function printScript(module: Module, script: Script, resolve: Resolver): Assembled {
  const { unit, options, isTypeScript } = module;
  const { code: text, imports, urls } = isTypeScript ? script.typed : script.plain;
  const values = new Set(script.plain.imports.flatMap(({ bindings = [] }) => bindings.map(({ local }) => local)));
  const edits = imports.flatMap((each) => editImport(each, module, values, resolve));
  for (const url of urls) {
    const asset = options.scriptAssets?.get(unit.foreign!.assets.get(url.text) ?? "");
    if (asset) edits.push([url, JSON.stringify(assetAddress(asset, unit.modulePath, options))]);
  }

  let code = text;
  for (const [{ start, end }, replacement] of edits.sort(([a], [b]) => b.start - a.start)) {
    // Every line keeps its number, which keeps the source map right.
    code = code.slice(0, start) + replacement + code.slice(start, end).replace(/[^\n]/g, "") + code.slice(end);
  }
  // A JavaScript file has no annotations, so among TypeScript output it is left unchecked.
  const isUntyped = isTypeScript && !unit.source.path.endsWith("ts");
  const mappings = (): string =>
    isTypeScript ? encode(code.split("\n").map((_, line) => [[0, 0, line, 0]])) : script.plain.mappings;
  return {
    code: isUntyped ? `// @ts-nocheck\n${code}` : withoutPackageTag(code),
    map: () => ({
      version: 3,
      sources: [unit.source.path],
      sourcesContent: [script.typed.code],
      names: [],
      mappings: (isUntyped ? ";" : "") + mappings(),
    }),
  };
}

function editImport(
  node: ScriptImport,
  { unit }: Module,
  values: ReadonlySet<string>,
  resolve: Resolver,
): [Span, string][] {
  const { specifier, bindings, isWhole } = node;
  const isRuntime = specifier.text.startsWith(RUNTIME_PREFIX);
  const origin = isRuntime ? specifier.text.slice(RUNTIME_PREFIX.length) : importedUnit(unit, specifier.text);
  if (!origin) return [];
  if (isRuntime || !bindings?.length) return [[specifier, quoted(resolve(origin, "", !isWhole).specifier)]];
  // A value may come through the module of a cycle, which has no types.
  const statements = [true, false].flatMap((isValue) => {
    const names = bindings
      .filter(({ local }) => values.has(local) === isValue)
      .map(({ imported, local }) => {
        const { name } = resolve(origin, imported, isValue);
        return name === local ? name : `${name} as ${local}`;
      });
    const from = quoted(resolve(origin, "", isValue).specifier);
    return names.length > 0 ? `import ${isValue ? "" : "type "}{ ${names.join(", ")} } from ${from};` : [];
  });
  return [[node, statements.join(" ")]];
}
