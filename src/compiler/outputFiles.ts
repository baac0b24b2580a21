import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { EmittedModule } from "../emit/emitProgram.js";
import type { SourceMap } from "../emit/text/sourceMap.js";
import { portableRelative } from "../util/paths.js";

export type Content = string | Uint8Array;

/** A module's text, then its source map's, by the paths that they have in `folder`. */
export function filesOfModule(module: EmittedModule, folder: string, extension: string): [string, string][] {
  return lazyFilesOfModule(module, folder, extension).map(([path, text]) => [path, text()]);
}

/** The same, with each text made when it is asked for, so that a build needn't hold them all. */
export function lazyFilesOfModule(module: EmittedModule, folder: string, extension: string): [string, () => string][] {
  const path = resolve(folder, module.modulePath + extension);
  if (!module.unit) return [[path, () => module.code]];
  return [
    [path, () => withMapAddress(module.code, basename(path))],
    [`${path}.map`, () => mapText(module.map()!, path)],
  ];
}

function withMapAddress(code: string, fileName: string): string {
  const address = `//# sourceMappingURL=${encodeURIComponent(fileName)}.map\n`;
  const text = code + address;
  // Reading `code` itself would make V8 copy its parts into one string, which the module would then keep.
  return text[code.length - 1] === "\n" ? text : `${code}\n${address}`;
}

function mapText(map: SourceMap, modulePath: string): string {
  const sources = map.sources.map((source) => portableRelative(dirname(modulePath), source));
  return JSON.stringify({ ...map, file: basename(modulePath), sources });
}

export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** Whether the file is there with just this content. */
export function holds(path: string, content: Content): boolean {
  try {
    return readFileSync(path).equals(Buffer.from(content));
  } catch {
    return false;
  }
}

export function realPathIfThere(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

export function writeFiles(files: Iterable<readonly [path: string, content: Content | (() => Content)]>): void {
  const folders = new Set<string>();
  for (const [path, content] of files) {
    const folder = dirname(path);
    if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
    folders.add(folder);
    writeFileSync(path, typeof content === "function" ? content() : content);
  }
}
