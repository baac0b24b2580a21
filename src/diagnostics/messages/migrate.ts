/** Messages of `as3ts migrate`. */
import { error, warning, type Message } from "../Diagnostic.js";

export const folderNotEmpty = (folder: string): Message =>
  error(
    "folder-not-empty",
    `${folder} isn't empty. Nothing was written.`,
    "Choose a new folder with -o, or add --force, which keeps every file that as3ts didn't write.",
  );

export const notAFolder = (path: string): Message =>
  error("not-a-folder", `${path} is a file, not a folder. Nothing was written.`, "Choose a new folder with -o.");

export const outputAmongSources = (folder: string, source: string): Message =>
  error(
    "output-among-sources",
    `${folder} overlaps the sources in ${source}, and as3ts never writes there.`,
    "Choose a folder beside the old project, such as -o ../new-project.",
  );

export const notFormatted = (path: string, reason: string): Message =>
  warning("not-formatted", `${path} keeps the layout of its source, since prettier can't format it: ${reason}`);

export const loadedFileNotFound = (name: string): Message =>
  warning(
    "loaded-file-not-found",
    `The code names "${name}", and no file with that spelling lay beside the old SWF.`,
    "If the program loads it, put it in public/, at the address that the code asks for.",
  );
