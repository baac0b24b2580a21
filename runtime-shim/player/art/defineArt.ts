import type { Host } from "../../host/Host.js";
import { inlineBytes, readBytes } from "../embed/readEmbedded.js";
import { prepareBeforeStart } from "../embeddedAssets.js";
import { ArtLibrary } from "./ArtLibrary.js";
import { type Art, ART_VERSION, type Character } from "./model.js";

/** A character as a generated module has it, with the address of a file in place of any bytes. */
type Stored<Kind> = { [Key in keyof Kind]: NonNullable<Kind[Key]> extends Uint8Array ? URL : Kind[Key] };

export interface StoredArt extends Omit<Art, "characters"> {
  characters: Record<number, Stored<Character>>;
}

/** The value of a generated module of art. Its files are read and decoded before the document class starts. */
export function defineArt(art: StoredArt): ArtLibrary {
  if (art.version !== ART_VERSION) {
    throw new Error(`This art has version ${art.version}, and the runtime reads version ${ART_VERSION}.`);
  }
  const library = new ArtLibrary(art as Art);
  const reads: ((host: Host) => Promise<unknown>)[] = [];
  for (const character of Object.values(art.characters)) {
    for (const [key, url] of Object.entries(character)) {
      if (!(url instanceof URL)) continue;
      const bytes = inlineBytes(url);
      if (bytes) Reflect.set(character, key, bytes);
      else reads.push(async (host) => Reflect.set(character, key, await readBytes(url, host)));
    }
  }
  prepareBeforeStart(async (host) => {
    await Promise.all(reads.map((read) => read(host)));
    await library.prepare(host);
  });
  return library;
}
