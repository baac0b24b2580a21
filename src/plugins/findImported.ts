/**
 * How a class is compiled depends on the rest of its program, so the plugins must know every AS3 file that the
 * application imports before they give out the first. They search its sources for them.
 */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readIfThere } from "../compiler/outputFiles.js";
import { resolveImport } from "../foreign/loadScript.js";
import type { Files } from "../project/Files.js";
import { SKIPPED_FOLDER } from "../project/Folders.js";
import { scanScriptHeader } from "../project/ported.js";

export const IMPORTER_FILE: RegExp = /(?<!\.d)\.([cm]?[jt]sx?|html|vue|svelte|astro)$/;
const OUTPUT_FOLDER = /^(dist|coverage)$/;
const IMPORT = /^(?![ \t]*(?:\/\/|\*)).*?\b(?:from|import|require)\s*\(?\s*["'`](\.\.?\/[^"'`\n]+\.as)["'`]/gim;
const ALIASED_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](?!\.\.?\/)[^"'`\n]+\.as["'`]/i;

export function hasAliasedImport(text: string): boolean {
  return ALIASED_IMPORT.test(text);
}

export function importersBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return IMPORTER_FILE.test(entry.name) ? path : [];
    return SKIPPED_FOLDER.test(entry.name) || OUTPUT_FOLDER.test(entry.name) ? [] : importersBelow(path);
  });
}

/** The AS3 that a file of the application brings in. A ported file is part of the program itself. */
export function importedBy(path: string, files: Files): string[] {
  const text = readIfThere(path) ?? "";
  if (text.includes("@as3 package") && scanScriptHeader(path, text).packageName !== undefined) return [path];
  if (!/\.as["'`]/i.test(text)) return [];
  const statements = text.replaceAll(";", "\n");
  return [...statements.matchAll(IMPORT)].flatMap(([, specifier]) => resolveImport(files, path, specifier) ?? []);
}
