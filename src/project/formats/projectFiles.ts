import { basename, join } from "node:path";
import * as messages from "../../diagnostics/messages/project.js";
import type { Files } from "../Files.js";
import { displayPath } from "../../util/paths.js";
import { ProjectError } from "../Project.js";
import { readAsconfig } from "./asconfig.js";
import { readFlashBuilder } from "./flashBuilder.js";
import { readFlashDevelop } from "./flashDevelop.js";
import { readFlexConfig } from "./flexConfig.js";
import { Settings, SettingsFile } from "./Settings.js";

interface Format {
  /** The names that are looked for in a folder. */
  readonly usualName: RegExp;
  /** The names that are accepted as the input. */
  readonly extension: RegExp;
  read(file: SettingsFile): void;
}

/** Where a folder has several kinds, the first wins. */
const FORMATS: readonly Format[] = [
  { usualName: /^asconfig\.json$/i, extension: /\.json$/i, read: readAsconfig },
  { usualName: /\.as3proj$/i, extension: /\.as3proj$/i, read: readFlashDevelop },
  { usualName: /^\.actionScriptProperties$/i, extension: /\.actionScriptProperties$/i, read: readFlashBuilder },
  { usualName: /-config\.xml$/i, extension: /\.xml$/i, read: readFlexConfig },
];

/** Undefined when the name is not that of a project file. */
export function readProjectFile(files: Files, path: string): Settings | undefined {
  const format = FORMATS.find(({ extension }) => extension.test(basename(path)));
  if (!format) return undefined;
  const settings = new Settings();
  format.read(new SettingsFile(files, path, settings));
  return settings;
}

export function findProjectFile(files: Files, folder: string): string | undefined {
  for (const { usualName, read } of FORMATS) {
    const paths = files.folders
      .entries(folder)
      .filter(({ name, isFolder }) => !isFolder && usualName.test(name) && !name.startsWith("._"))
      .map(({ name }) => join(folder, name))
      // Programs name their own data files "-config.xml" too.
      .filter((path) => read !== readFlexConfig || isFlexConfig(files, path));
    if (paths.length > 1) throw new ProjectError(messages.severalProjectFiles(paths.map((path) => displayPath(path))));
    if (paths.length === 1) return paths[0];
  }
  return undefined;
}

export function isFlexConfig(files: Files, path: string): boolean {
  return /<(flex|royale)-config\b/.test(files.text(path).text);
}
