import type { Art } from "./model.js";

/** What some characters hold that the runtime leaves out. */
export function unplayedIn(characters: Art["characters"]): string[] {
  const found = Object.values(characters).flatMap((character): string | string[] => {
    if (character.kind === "video") return "a video";
    if (character.kind !== "sound") return [];
    return character.format === "nellymoser" ? "Nellymoser sound" : character.format === "speex" ? "Speex sound" : [];
  });
  return [...new Set(found)];
}
