import type { Art, Character } from "./model.js";

/** Of a SWF, of a bitmap, and of everything read from one SWC. */
export const MAX_UNPACKED_BYTES: number = 256 * 1024 * 1024;
export const MAX_BITMAP_PIXELS: number = 8192 * 8192;
/** Of symbols inside symbols. */
export const MAX_NESTING = 200;
/** Of display objects that one symbol's first frame makes. */
const MAX_INSTANCES = 1_000_000;
/** Of lines and curves in one file. */
export const MAX_EDGES = 8_000_000;

/** A file of art is damaged, or passes a limit. The message is a clause that says how. */
export class ArtError extends Error {
  override readonly name = "ArtError";
}

/** The ids of the characters that a character places: on any frame, or on its first. */
export function placedIds(character: Character | undefined, firstFrameOnly = false): number[] {
  if (character?.kind === "button") return character.parts.map(({ id }) => id);
  if (character?.kind !== "clip") return [];
  const frames = firstFrameOnly ? [character.frames[1]] : Object.values(character.frames);
  return frames.flatMap((frame) => frame?.place?.flatMap(({ id }): number | number[] => id ?? []) ?? []);
}

/** Throws unless every symbol can be made in bounded time. */
export function checkNesting({ characters }: Art): void {
  const measured = new Map<number, { height: number; instances: number } | undefined>();
  const measure = (id: number, depth: number): { height: number; instances: number } => {
    const known = measured.get(id);
    if (!known && measured.has(id)) throw new ArtError(`symbol ${id} contains itself`);
    if (depth + (known?.height ?? 0) > MAX_NESTING) throw new ArtError(`symbols nest more than ${MAX_NESTING} deep`);
    if (known) return known;
    measured.set(id, undefined);
    const size = { height: 0, instances: 1 };
    for (const child of placedIds(characters[id]))
      size.height = Math.max(size.height, measure(child, depth + 1).height + 1);
    for (const child of placedIds(characters[id], true)) size.instances += measure(child, depth + 1).instances;
    if (size.instances > MAX_INSTANCES) throw new ArtError(`symbol ${id} holds more than ${MAX_INSTANCES} objects`);
    measured.set(id, size);
    return size;
  };
  for (const id of Object.keys(characters)) measure(Number(id), 0);
}
