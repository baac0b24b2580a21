import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Nothing, if the bytes aren't text. */
export function textOf(bytes: Uint8Array): string {
  return bytes.subarray(0, 1024).includes(0) ? "" : new TextDecoder().decode(bytes);
}

export function filesBelow(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
}

/** The data that a program may load as it runs, and take names from. */
export function dataBelow(folder: string): string[] {
  return filesBelow(folder)
    .filter((path) => /\.(json|xml|txt|csv|css|html|js)$/i.test(path))
    .map((path) => readFileSync(path, "utf8"));
}
