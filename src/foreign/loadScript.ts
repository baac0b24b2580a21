import { dirname } from "node:path";
import { apiTable } from "../semantics/api/apiFile.js";
import type { ParsedFile } from "../semantics/ParsedFile.js";
import { diagnose } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/port.js";
import { capitalised } from "../util/strings.js";
import type { Files } from "../project/Files.js";
import { isPorted, portedPath, SCRIPT_FILE, standIn } from "../project/ported.js";
import { SOURCE_FILE } from "../project/SourcePath.js";
import { SourceText } from "../util/SourceText.js";
import { dottedName } from "../semantics/types.js";
import { parse } from "../syntax/parse.js";
import { readScript } from "./reader.js";
import { RUNTIME_PREFIX, type Script } from "../semantics/Script.js";
import { stubOf, type StubNames } from "./stub.js";

export function isRelative(specifier: string): boolean {
  return /^\.\.?\//.test(specifier);
}

/** The file that a relative import means, by TypeScript's rules; a ported file answers for its AS3. */
export function resolveImport(files: Files, from: string, specifier: string): string | undefined {
  const endings = [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
  const candidates = [specifier.replace(/\.(m?)js$/, ".$1ts"), specifier, portedPath(specifier), ...endings];
  const paths = candidates.flatMap((candidate) => files.folders.resolve(dirname(from), candidate) ?? []);
  const found = paths.find((path) => !files.isFolder(path));
  return found && standIn(files, found);
}

/** Whether the compiler takes the file in. Anything else, such as a style sheet, is for a bundler. */
export function isCompiled(path: string): boolean {
  return SOURCE_FILE.test(path) || SCRIPT_FILE.test(path);
}

/** Reads a ported file, or a TypeScript or JavaScript file that one imports. */
export function loadScript(files: Files, path: string): ParsedFile {
  const { text, diagnostics: unread } = files.text(path);
  const original = new SourceText(path, text);
  const script = readScript(path, text);
  const { packageName, name = "" } = files.header(path);
  const diagnostics = [
    ...unread,
    ...script.errors.map((each) => diagnose(messages.scriptSyntax(each.text), original, each)),
  ];
  if (packageName !== undefined && !script.definition && diagnostics.length === 0) {
    diagnostics.push(diagnose(messages.portedWithoutExport(name), original, { start: 0, end: 0 }));
  }

  const imports = new Map<string, string>();
  for (const { specifier } of script.typed.imports) {
    if (!isRelative(specifier.text) || specifier.text.includes("?")) continue;
    const found = resolveImport(files, path, specifier.text);
    const isRun = script.plain.imports.some((each) => each.specifier.text === specifier.text);
    if (found && isCompiled(found)) imports.set(specifier.text, found);
    // What only types need may be a declaration file.
    else if (!found && isRun) diagnostics.push(diagnose(messages.importNotFound(specifier.text), original, specifier));
  }
  const assets = new Map(
    script.typed.urls.flatMap(({ text: url }) => {
      const found = files.folders.resolve(dirname(path), url);
      return found && !files.isFolder(found) ? [[url, found]] : [];
    }),
  );

  const source = stubOf(original, script, { packageName, name, ...namesOf(script, imports, files) });
  const { tree } = parse(source, { defines: new Map(), readInclude: () => undefined });
  // What it imports decides its description, so a change to any file may change it.
  return { source, tree, diagnostics, dependsOnFolders: true, foreign: { imports, assets, script } };
}

function namesOf(
  script: Script,
  imports: ReadonlyMap<string, string>,
  files: Files,
): Pick<StubNames, "imported" | "assigned"> {
  const imported = new Map<string, string>();
  const assigned: string[] = [];
  for (const { specifier, bindings = [] } of script.typed.imports) {
    const path = imports.get(specifier.text);
    for (const { imported: exported, local } of bindings) {
      if (specifier.text.startsWith(RUNTIME_PREFIX)) {
        const module = specifier.text.slice(RUNTIME_PREFIX.length);
        const dotted = module === "runtime" ? exported : dottedName(module.split("/").slice(0, -1).join("."), exported);
        if (Object.hasOwn(apiTable().definitions, dotted)) imported.set(local, dotted);
      } else if (path && (SOURCE_FILE.test(path) || isPorted(files, path))) {
        const { packageName = "", name = "" } = files.header(path);
        if (exported === name || exported === `${name}_`) imported.set(local, dottedName(packageName, name));
        else if (exported === `set${capitalised(name)}`) assigned.push(dottedName(packageName, name));
      }
    }
  }
  return { imported, assigned };
}
