/**
 * A bundler keeps every method of a class, and so LZMA for any ByteArray and Perlin noise for any BitmapData. This takes
 * the body out of each method that nothing names and that would bring further code with it. What is left throws.
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { distFile } from "../../compiler/packageFiles.js";
import { runtimeModuleFile } from "../../compiler/runtimeModules.js";
import { relativeAddress } from "../../project/paths.js";
import type { Span } from "../../syntax/tree.js";
import { Reach, type RuntimeModule } from "./Reach.js";

export const RUNTIME_FOLDER: string = distFile("runtime-shim");

const RUNTIME_IMPORT = /(?:\bimport\s*\{([^}]*)\}\s*from\s*)?["']as3ts\/([\w/]+)["']/g;
const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\//gm;
/** The first words of a name that is put together, as in `bytes["read" + type]`. */
const NAME_START = /["'`](\w+)(?:["'`]\s*\+|\$\{)/g;

/** The new code of the runtime's modules that change, by their paths. `sources` is all the code that may use them. */
export function trimRuntime(sources: readonly string[]): Map<string, string> {
  const code = sources.join("\n").replace(DOC_COMMENT, "");
  const words = new Set(code.match(/[\w$]+/g));
  const starts = new Set([...code.matchAll(NAME_START)].map((match) => match[1]));
  const hasStart = (name: string): boolean =>
    [...name.matchAll(/[A-Z\d]/g)].some(({ index }) => starts.has(name.slice(0, index)));
  const reach = new Reach(RUNTIME_FOLDER, (name) => words.has(name) || hasStart(name));
  for (const [, names = "*", module] of code.matchAll(RUNTIME_IMPORT)) {
    const path = join(RUNTIME_FOLDER, `${runtimeModuleFile(module)}.js`);
    if (existsSync(path)) for (const name of names.split(",")) reach.add(path, name.trim().split(/\s/)[0]);
  }
  const loaded = [...reach.modules.values()].filter(({ isLoaded }) => isLoaded);
  const trimmed = loaded.map((module) => [module.path, trim(module, reach)] as const);
  return new Map(trimmed.filter(([path, text]) => text !== reach.modules.get(path)!.code));
}

function trim(module: RuntimeModule, reach: Reach): string {
  const { imports, functions, reached } = module;
  const isUnreached = (name: string): boolean => (imports.has(name) || functions.has(name)) && !reached.has(name);
  const edits: [Span, string][] = module.methods
    .filter((method) => !reach.reachedMethods.has(method) && [...method.variables].some(isUnreached))
    .map(({ name, body }) => [body, `{ leftOut("${name}"); }`]);
  for (const [local, link] of imports) {
    if (!reach.isOptional(module, link) || reach.target(module, link.specifier)!.isLoaded) continue;
    edits.push([link, `class ${local} { constructor() { leftOut("${local}"); } }`]);
  }
  if (edits.length === 0) return module.code;
  let { code } = module;
  for (const [{ start, end }, text] of edits.sort(([a], [b]) => b.start - a.start))
    code = code.slice(0, start) + text + code.slice(end);
  const helper = relativeAddress(join(module.path, ".."), join(RUNTIME_FOLDER, "as3/errors/leftOut.js"));
  return `import { leftOut } from ${JSON.stringify(helper)};\n${code}`;
}
