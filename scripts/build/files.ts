import { build, type BuildOptions, type OutputFile } from "esbuild";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { packageRoot } from "../../src/util/packageFiles.js";

export const runtimeFolder: string = join(packageRoot, "runtime-shim");

/** Runs esbuild, and writes nothing. */
export async function outputsOf(options: BuildOptions): Promise<OutputFile[]> {
  return (await build({ ...options, absWorkingDir: packageRoot, write: false, logLevel: "silent" })).outputFiles;
}

/** Renames the file into place, so a command that is starting never reads half of it. */
export function publish(path: string, text: string, mode = 0o644): void {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  writeFileSync(temporary, text, { mode });
  renameSync(temporary, path);
}

/** The TypeScript modules below a folder, as sorted relative paths with "/". */
export function modulesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts") && !path.endsWith(".d.ts"))
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
}

export function hashOf(...texts: string[]): string {
  const hash = createHash("sha256");
  for (const text of texts) hash.update(text);
  return hash.digest("hex").slice(0, 16);
}

/** For JavaScript and JSON. Node reads such text at half the size, and without decoding it. */
export function asAscii(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
