import type { ClipCharacter, Place } from "../art/model.js";

/** All that some frames do at one depth. */
export interface Change extends Place {
  /** The frame that put a new child there. Absent when the child from before them stays. */
  born?: number;
}

export interface Changes {
  readonly removed: readonly number[];
  /** By depth, in the order that the frames first touch each. */
  readonly placed: ReadonlyMap<number, Change>;
}

/** Steps of one frame and returns to the first come again in every instance and every loop. */
const remembered = new WeakMap<ClipCharacter, Changes[]>();

/** The sum of the frames after `from`, up to `to`. */
export function changesBetween(clip: ClipCharacter, from: number, to: number): Changes {
  if (to !== from + 1) return addUp(clip, from, to);
  if (!remembered.has(clip)) remembered.set(clip, []);
  return (remembered.get(clip)[to] ??= addUp(clip, from, to));
}

function addUp({ frames }: ClipCharacter, from: number, to: number): Changes {
  const removed = new Set<number>();
  const placed = new Map<number, Change>();
  for (let number = from + 1; number <= to; number++) {
    for (const depth of frames[number]?.remove ?? []) {
      removed.add(depth);
      placed.delete(depth);
    }
    for (const place of frames[number]?.place ?? []) {
      const earlier = placed.get(place.depth);
      const hasArt = place.id !== undefined || place.className !== undefined;
      const isEmpty = from === 0 || removed.has(place.depth);
      // Flash ignores a new child for a depth that is taken.
      if (earlier && !place.move && earlier.born) continue;
      if (earlier && place.move) placed.set(place.depth, { ...earlier, ...definedIn(place) });
      else if (hasArt && (isEmpty || !place.move)) placed.set(place.depth, { ...place, born: number });
      else if (!isEmpty) placed.set(place.depth, place);
    }
  }
  return { removed: [...removed], placed };
}

function definedIn(place: Place): Partial<Place> {
  return Object.fromEntries(Object.entries(place).filter(([, value]) => value !== undefined));
}
