import { readBytes } from "../embed/readEmbedded.js";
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
  prepareBeforeStart(async (host) => {
    const reads = Object.values(art.characters).flatMap((character) =>
      Object.entries(character).map(async ([key, value]) => {
        if (value instanceof URL) Reflect.set(character, key, await readBytes(value, host));
      }),
    );
    await Promise.all(reads);
    await library.prepare(host);
  });
  return library;
}
