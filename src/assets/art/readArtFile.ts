import { basename } from "node:path";
import { readAbc } from "../../../runtime-shim/player/art/abc/readAbc.js";
import { ArtError, MAX_UNPACKED_BYTES } from "../../../runtime-shim/player/art/limits.js";
import { readSwf, type Swf } from "../../../runtime-shim/player/art/swf/readSwf.js";
import type { Message } from "../../diagnostics/Diagnostic.js";
import * as messages from "../../diagnostics/messages/art.js";
import type { FileHost } from "../../project/FileHost.js";
import { displayPath } from "../../util/paths.js";
import { classesOfBytecode } from "../abc/classesOfBytecode.js";
import { libraryOfSwc } from "../swc/libraryOfSwc.js";
import type { ArtSource } from "./ArtSource.js";

const SWC_FILE: RegExp = /\.swc$/i;

/** Gives what `read` makes of a SWF, or of a SWC's library; or else the message that says what is wrong with it. */
export function fromSwfFile<Result>(host: FileHost, path: string, read: (swf: Swf) => Result): Result | Message {
  try {
    const stats = host.stat(path);
    if (!stats || stats.isFolder) throw new ArtError("it is missing, or not a regular file");
    if (stats.size > MAX_UNPACKED_BYTES) throw new ArtError(`it has more than ${MAX_UNPACKED_BYTES} bytes`);
    const bytes = host.read(path);
    return read(readSwf(SWC_FILE.test(path) ? libraryOfSwc(bytes) : bytes));
  } catch (error) {
    if (!(error instanceof ArtError) && !(error as NodeJS.ErrnoException).syscall) throw error;
    return messages.unreadableArt(displayPath(path), (error as Error).message);
  }
}

export function readArtFile(host: FileHost, path: string): ArtSource | Message {
  return fromSwfFile(host, path, (swf): ArtSource => {
    const { art, scripts, exports, hasOldCode } = swf;
    const classes = classesOfBytecode(scripts.map(readAbc), basename(path));
    const links = Object.entries({ ...exports, ...art.links }).filter(([, id]) => id in art.characters);
    const defined = new Set(classes.map(({ name }) => name));
    return {
      path,
      art: { ...art, links: Object.fromEntries(links) },
      role: SWC_FILE.test(path) ? "library" : "document",
      classes: [...classes, ...links.filter(([name]) => !defined.has(name)).map(([name]) => ({ name }))],
      diagnostics: hasOldCode ? [messages.artNotPlayed(displayPath(path), "ActionScript 1 or 2")] : [],
    };
  });
}
