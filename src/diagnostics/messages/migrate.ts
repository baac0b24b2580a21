/** Messages of `as3ts migrate`. */
import type { Message } from "../Diagnostic.js";

export const folderNotEmpty = (folder: string): Message => ({
  code: "folder-not-empty",
  severity: "error",
  text: `${folder} isn't empty. Nothing was written.`,
  hint: "Choose a new folder with -o, or add --force, which keeps every file that as3ts didn't write.",
});

export const notAFolder = (path: string): Message => ({
  code: "not-a-folder",
  severity: "error",
  text: `${path} is a file, not a folder. Nothing was written.`,
  hint: "Choose a new folder with -o.",
});

export const outputAmongSources = (folder: string, source: string): Message => ({
  code: "output-among-sources",
  severity: "error",
  text: `${folder} overlaps the sources in ${source}, and as3ts never writes there.`,
  hint: "Choose a folder beside the old project, such as -o ../new-project.",
});

export const notFormatted = (path: string, reason: string): Message => ({
  code: "not-formatted",
  severity: "warning",
  text: `${path} keeps the layout of its source, since prettier can't format it: ${reason}`,
});

export const loadedFileNotFound = (name: string): Message => ({
  code: "loaded-file-not-found",
  severity: "warning",
  text: `The code names "${name}", and no file with that spelling lay beside the old SWF.`,
  hint: "If the program loads it, put it in public/, at the address that the code asks for.",
});
