import { dirname } from "node:path";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { withNative } from "../foreign/readNative.js";
import { loadScript } from "../foreign/loadScript.js";
import { SCRIPT_FILE } from "../project/ported.js";
import type { Project } from "../project/Project.js";
import { type Included, SourceText } from "../util/SourceText.js";
import type { ParsedFile } from "../semantics/ParsedFile.js";
import { parse } from "../syntax/parse.js";
import type { File } from "../syntax/tree.js";

/** Text that stands for a file's own, and the named fragments that it may include. */
export interface GivenText extends Included {
  readonly fragments?: ReadonlyMap<string, Included>;
}

export function parseFile(
  { files, defines }: Project,
  path: string,
  syntaxOnly: boolean,
  given?: GivenText,
): ParsedFile {
  if (SCRIPT_FILE.test(path)) return loadScript(files, path);
  const unread: Diagnostic[] = [];
  const read = (file: string): string => {
    const { text, diagnostics } = files.text(file);
    unread.push(...diagnostics);
    return text;
  };
  let dependsOnFolders = false;
  const readInclude = (written: string, fromPath: string): Included | undefined => {
    const fragment = given?.fragments?.get(written);
    if (fragment) return fragment;
    const found = files.folders.resolve(dirname(fromPath), written);
    dependsOnFolders ||= !found;
    return found ? { path: found, text: read(found) } : undefined;
  };

  const source = new SourceText(path, given?.text ?? read(path), given?.origin);
  const { tree, diagnostics } = parse(source, { defines: new Map(Object.entries(defines)), readInclude, syntaxOnly });
  return withNative({ source, tree, diagnostics: [...unread, ...diagnostics], dependsOnFolders }, files);
}

/** Keeps each file's tree until that file, or one that it includes, changes. */
export class ParsedFiles {
  private readonly project: Project;
  private readonly parsed = new Map<string, ParsedFile>();

  constructor(project: Project) {
    this.project = project;
  }

  get(path: string): ParsedFile {
    let file = this.parsed.get(path);
    if (!file) this.parsed.set(path, (file = parseFile(this.project, path, false)));
    return file;
  }

  discard(path: string, tree: File): void {
    if (this.parsed.get(path)?.tree === tree) this.parsed.delete(path);
  }

  /** `mayHaveMoved` is false for an edit. */
  forget(changed: string, mayHaveMoved: boolean): void {
    for (const [path, { source, dependsOnFolders }] of this.parsed) {
      if ((dependsOnFolders && mayHaveMoved) || source.parts.some((part) => part.path === changed))
        this.parsed.delete(path);
    }
  }
}
