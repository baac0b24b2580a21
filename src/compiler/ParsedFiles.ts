import { basename, dirname, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/project.js";
import { aboutFile } from "../project/Files.js";
import type { Project } from "../project/Project.js";
import { MXML_FILE } from "../project/SourcePath.js";
import { SourceText } from "../project/SourceText.js";
import { parse } from "../syntax/parse.js";
import type { File } from "../syntax/tree.js";

export interface ParsedFile {
  readonly source: SourceText;
  readonly tree: File;
  readonly diagnostics: Diagnostic[];
  /** It includes a file that isn't there, so any new file may change it. */
  readonly lacksInclude: boolean;
}

export function parseFile({ files, defines }: Project, path: string, syntaxOnly: boolean): ParsedFile {
  const unread: Diagnostic[] = [];
  const read = (file: string): string => {
    const { text, diagnostics } = files.text(file);
    unread.push(...diagnostics);
    return text;
  };
  let lacksInclude = false;
  const readInclude = (written: string, fromPath: string): { path: string; text: string } | undefined => {
    const found = files.folders.resolve(dirname(fromPath), written);
    lacksInclude ||= !found;
    return found ? { path: resolve(found), text: read(found) } : undefined;
  };

  if (MXML_FILE.test(path)) unread.push(aboutFile(messages.mxmlNotSupported(basename(path)), path));
  const source = new SourceText(path, MXML_FILE.test(path) ? "" : read(path));
  const { tree, diagnostics } = parse(source, { defines: new Map(Object.entries(defines)), readInclude, syntaxOnly });
  return { source, tree, diagnostics: [...unread, ...diagnostics], lacksInclude };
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

  forget(changed: string): void {
    for (const [path, { source, lacksInclude }] of this.parsed) {
      if (lacksInclude || source.parts.some((part) => part.path === changed)) this.parsed.delete(path);
    }
  }
}
