import { basename, posix } from "node:path";
import { isInside, portableRelative } from "../../util/paths.js";
import type { SettingsFile } from "./Settings.js";

const COPY_COMMAND = /^\s*(?:cmd(?:\.exe)?\s+\/c\s+)?x?copy\s(.*)$/gim;
const IN_OUTPUT = /^\$\(OutputDir\)[\\/]*/i;

/**
 * Notes the files that a project's `copy` and `xcopy` commands put beside the SWF, so that the program finds them where
 * it expects. No command is ever run, and only files of the project count.
 */
export function readCopySteps({ files, folder, settings }: SettingsFile, commands: string): void {
  for (const [, rest] of commands.matchAll(COPY_COMMAND)) {
    const words = Array.from(rest.matchAll(/"([^"]*)"|[^\s"]+/g), ([word, quoted]) => quoted ?? word);
    const [from, to] = words.filter((word) => !word.startsWith("/"));
    if (!IN_OUTPUT.test(to ?? "")) continue;
    const source = files.folders.resolve(
      folder,
      from.replace(/^\$\(ProjectDir\)/i, ".").replace(/[\\/]\*(\.\*)?$/, ""),
    );
    const target = to.replace(IN_OUTPUT, "").replaceAll("\\", "/");
    if (!source || target.split("/").includes("..")) continue;

    const note = (url: string, path: string): void => {
      const isOwn = files.host.stat(path) && isInside(files.host.realPath(folder), files.host.realPath(path));
      if (isOwn) settings.copiedFiles.set(posix.join(".", url), path);
    };
    if (files.isFolder(source)) {
      for (const path of files.folders.filesBelow(source, /./))
        note(posix.join(target, portableRelative(source, path)), path);
    } else {
      note(posix.extname(target) ? target : posix.join(target, basename(source)), source);
    }
  }
}
