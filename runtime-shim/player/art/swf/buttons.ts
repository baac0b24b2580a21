import type { ButtonCharacter, ButtonPart, ButtonState } from "../model.js";
import type { BitReader } from "./BitReader.js";
import { readFilters } from "./filters.js";
import { bit, readBlendMode, readMatrix, readTint } from "./records.js";
import { readSoundCue } from "./sounds.js";

const STATES: readonly ButtonState[] = ["up", "over", "down", "hit"];

/** A part's flags, above the four of its states. */
const PART = { hasFilters: 0x10, hasBlendMode: 0x20 };

export function readButton(reader: BitReader, version: number): ButtonCharacter {
  const trackAsMenu = version === 2 ? bit(reader.u8(), 1) : undefined;
  // The offset of ActionScript 1 actions.
  if (version === 2) reader.skip(2);
  const parts: ButtonPart[] = [];
  for (let flags = reader.u8(); flags !== 0; flags = reader.u8()) {
    const states = STATES.filter((_, at) => flags & (1 << at));
    const part: ButtonPart = { id: reader.u16(), depth: reader.u16(), states, matrix: readMatrix(reader) };
    if (version === 2) part.tint = readTint(reader, true);
    if (flags & PART.hasFilters) part.filters = readFilters(reader);
    if (flags & PART.hasBlendMode) part.blendMode = readBlendMode(reader);
    parts.push(part);
  }
  return { kind: "button", parts, trackAsMenu };
}

export function readButtonSounds(reader: BitReader): ButtonCharacter["sounds"] {
  const sounds: ButtonCharacter["sounds"] = {};
  for (const occasion of ["rollOut", "rollOver", "press", "release"] as const) {
    const id = reader.remaining >= 2 ? reader.u16() : 0;
    if (id !== 0) sounds[occasion] = readSoundCue(reader, id);
  }
  return sounds;
}
