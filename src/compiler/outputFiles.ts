import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { EmittedModule } from "../emit/emitProgram.js";
import { portableRelative } from "../util/paths.js";

/** A module's text, then its source map's, by the paths that they have in `folder`. */
export function filesOfModule(module: EmittedModule, folder: string, extension: string): [string, string][] {
  const path = join(resolve(folder), module.modulePath + extension);
  const map = module.map();
  if (!map) return [[path, module.code]];
  const sources = map.sources.map((source) => portableRelative(dirname(path), source));
  const lineEnd = module.code.endsWith("\n") ? "" : "\n";
  return [
    [path, `${module.code}${lineEnd}//# sourceMappingURL=${encodeURIComponent(basename(path))}.map\n`],
    [`${path}.map`, JSON.stringify({ ...map, file: basename(path), sources })],
  ];
}

export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** Whether the file is there with just this content. */
export function holds(path: string, content: string | Uint8Array): boolean {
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

export function writeFiles(files: Iterable<readonly [path: string, text: string | Uint8Array]>): void {
  const folders = new Set<string>();
  for (const [path, text] of files) {
    if (!folders.has(dirname(path))) mkdirSync(dirname(path), { recursive: true });
    folders.add(dirname(path));
    writeFileSync(path, text);
  }
}
