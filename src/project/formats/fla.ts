import { join } from "node:path";
import { FLA_FILE, readFla, XFL_CONTENTS, type FlaDocument } from "../fla/FlaDocument.js";
import { scriptsOf } from "../fla/timelines.js";
import * as flaMessages from "../../diagnostics/messages/fla.js";
import * as messages from "../../diagnostics/messages/project.js";
import { aboutFile, type Files } from "../Files.js";
import { ProjectError } from "../Project.js";
import { SourcePath } from "../SourcePath.js";
import { librariesAt, Settings } from "./Settings.js";

export function settingsOfFla(files: Files, document: FlaDocument): Settings {
  const { path, folder, settings: published, scenes, library } = document;
  const hasScripts = (): boolean => [{ scenes }, ...library.values()].some((each) => scriptsOf(each.scenes).length > 0);
  if (published.actionScriptVersion < 3 && hasScripts()) {
    throw new ProjectError(aboutFile(flaMessages.notActionScript3(published.actionScriptVersion), path));
  }
  const settings = new Settings();
  const find = (kind: string, written: string): string[] => {
    const found = files.folders.resolve(folder, written);
    if (!found) settings.diagnostics.push(aboutFile(messages.missingProjectPath(kind, written), path));
    return found ? [found] : [];
  };
  // Flash looks beside the document whatever its settings say.
  settings.sourcePaths.push(
    ...new Set([...published.sourcePaths.flatMap((each) => find("source path", each)), folder]),
  );
  settings.sourcePaths.push(...strayRootOf(files, document, settings.sourcePaths));
  for (const found of published.libraries.flatMap((each) => find("library", each))) {
    settings.libraries.push(...librariesAt(files, found));
  }
  Object.assign(settings.defines, published.defines);
  Object.assign(settings.stage, document.stage);
  settings.strict = published.strict;
  return settings;
}

/** Flash also had source paths of the author's own settings, so a document class may lie in a folder that the FLA doesn't name. */
function strayRootOf(files: Files, { folder, settings }: FlaDocument, known: readonly string[]): string[] {
  const finds = (roots: readonly string[]): boolean =>
    !!new SourcePath(files, roots).findQualified(settings.documentClass);
  if (settings.documentClass === "" || finds(known)) return [];
  const subfolders = files.folders
    .entries(folder)
    .flatMap(({ name, isFolder }) => (isFolder ? join(folder, name) : []));
  const roots = subfolders.filter((root) => finds([root]));
  return roots.length === 1 ? roots : [];
}

/** The SWF that was published from a document, under the name in its settings or its own. */
export function publishedSwfOf(files: Files, { folder, name, settings }: FlaDocument): string | undefined {
  const names = [`./${name}.swf`, settings.swfName].filter((each) => /\.swf$/i.test(each));
  if (!settings.usesDefaultName) names.reverse();
  return names.map((each) => files.folders.resolve(folder, each)).find((path) => path && !files.isFolder(path));
}

/** The contents of a folder that is itself an XFL document. */
export function xflIn(files: Files, folder: string): string | undefined {
  const entry = files.folders.entry(folder, XFL_CONTENTS);
  return entry && join(folder, entry.name);
}

/** The documents that lie directly in a folder, in either form. */
export function flaPathsIn(files: Files, folder: string): string[] {
  return files.folders.entries(folder).flatMap(({ name, isFolder }) => {
    if (isFolder) return xflIn(files, join(folder, name)) ?? [];
    return FLA_FILE.test(name) && !/^(\._|RECOVER_)/.test(name) ? join(folder, name) : [];
  });
}

/** A broken document is no reason to stop. */
function readableFlasIn(files: Files, folder: string): FlaDocument[] {
  return flaPathsIn(files, folder).flatMap((path) => {
    try {
      return readFla(files, path);
    } catch (error) {
      if (error instanceof ProjectError) return [];
      throw error;
    }
  });
}

/** The one document in a source root that has the class in `path` as its document class. */
export function flaOfClass(files: Files, root: string, path: string): FlaDocument | undefined {
  const sources = new SourcePath(files, [root]);
  const documents = readableFlasIn(files, root).filter(
    ({ settings: { documentClass } }) => documentClass !== "" && sources.findQualified(documentClass) === path,
  );
  return documents.length === 1 ? documents[0] : undefined;
}

/** The one document of a folder that is a program. Others only hold art. */
export function findProgramFla(files: Files, folder: string, hasOtherProgram: () => boolean): FlaDocument | undefined {
  const documents = readableFlasIn(files, folder);
  const classed = documents.filter((document) => {
    const { documentClass, sourcePaths } = document.settings;
    const roots = [".", ...sourcePaths].flatMap((each) => files.folders.resolve(document.folder, each) ?? []);
    return documentClass !== "" && new SourcePath(files, roots).findQualified(documentClass);
  });
  if (classed.length > 0) return classed.length === 1 ? classed[0] : undefined;
  const scripted = documents.filter(({ scenes }) => scriptsOf(scenes).length > 0);
  return scripted.length === 1 && !hasOtherProgram() ? scripted[0] : undefined;
}
