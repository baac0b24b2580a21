import { ArtError, MAX_UNPACKED_BYTES } from "../../../runtime-shim/player/art/limits.js";
import { FlaError } from "../../project/fla/limits.js";
import { unpack, zipEntries } from "../../project/fla/zip.js";

/** The SWF that holds a SWC's art and code. The archive is only ever read into memory, so its paths mean nothing. */
export function libraryOfSwc(bytes: Uint8Array): Uint8Array {
  try {
    const entries = zipEntries(bytes);
    const library = entries.find(({ name }) => name === "library.swf");
    if (!library) throw new ArtError(entries.length > 0 ? "it has no library.swf" : "it is not a zip archive");
    return unpack(library, MAX_UNPACKED_BYTES);
  } catch (error) {
    throw error instanceof FlaError ? new ArtError(error.message) : error;
  }
}
