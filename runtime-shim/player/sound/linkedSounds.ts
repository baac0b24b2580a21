import type { SoundData } from "./SoundData.js";

const sources = new WeakMap<object, () => SoundData>();

/** Gives a subclass of Sound its audio, as `[Embed]` or a library symbol does. `load` is called at most once. */
export function linkSound(type: Function, load: () => SoundData): void {
  let data: SoundData;
  sources.set(type, () => (data ??= load()));
}

/** The audio of a class or of its nearest linked base; null when there is none. */
export function linkedSound(type: object): SoundData {
  return type && (sources.get(type)?.() ?? linkedSound(Object.getPrototypeOf(type)));
}
