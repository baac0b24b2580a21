import { joinBytes } from "../../joinBytes.js";
import { ArtError } from "../limits.js";
import type { SoundCharacter, SoundCue } from "../model.js";
import type { BitReader } from "./BitReader.js";

export type SoundFormat = Pick<SoundCharacter, "format" | "sampleRate" | "channels">;

const FULL_VOLUME = 32768;

/** The flags of a sound's cue. */
const CUE = { hasInPoint: 0x1, hasOutPoint: 0x2, hasLoops: 0x4, hasEnvelope: 0x8, unlessPlaying: 0x10, stop: 0x20 };

export function readSoundFormat(reader: BitReader): SoundFormat {
  const flags = reader.u8();
  const pcm = flags & 2 ? "pcm16" : "pcm8";
  const formats = [pcm, "adpcm", "mp3", pcm, "nellymoser", "nellymoser", "nellymoser"] as const;
  const format = flags >> 4 === 11 ? "speex" : formats[flags >> 4];
  if (!format) throw new ArtError(`it has a sound of the unknown format ${flags >> 4}`);
  return { format, sampleRate: 44100 / 2 ** (3 - ((flags >> 2) & 3)), channels: (flags & 1) + 1 };
}

export function readSound(reader: BitReader): SoundCharacter {
  const format = readSoundFormat(reader);
  const sampleCount = reader.u32();
  // An MP3 starts with the count of samples that its encoder added.
  if (format.format === "mp3") reader.skip(Math.min(2, reader.remaining));
  return { kind: "sound", ...format, sampleCount, data: reader.bytes() };
}

export function readSoundCue(reader: BitReader, id: number): SoundCue {
  const flags = reader.u8();
  const cue: SoundCue = { id, sync: flags & CUE.stop ? "stop" : flags & CUE.unlessPlaying ? "start" : undefined };
  if (flags & CUE.hasInPoint) cue.inPoint = reader.u32();
  if (flags & CUE.hasOutPoint) cue.outPoint = reader.u32();
  if (flags & CUE.hasLoops) cue.loops = reader.u16();
  if (flags & CUE.hasEnvelope) {
    cue.envelope = reader.list(reader.u8(), () => [
      reader.u32(),
      reader.u16() / FULL_VOLUME,
      reader.u16() / FULL_VOLUME,
    ]);
  }
  return cue;
}

/** The blocks of a timeline's sound on a run of frames. */
export interface StreamRun {
  firstFrame: number;
  lastFrame: number;
  blocks: Uint8Array[];
}

export function streamedSound(format: SoundFormat, samplesPerFrame: number, { blocks }: StreamRun): SoundCharacter {
  const sampleCount = samplesPerFrame * blocks.length;
  // An MP3 block starts with two counts of samples.
  const data = joinBytes(format.format === "mp3" ? blocks.map((block) => block.subarray(4)) : blocks);
  const blockSizes = format.format === "adpcm" ? blocks.map(({ length }) => length) : undefined;
  return { kind: "sound", ...format, sampleCount, data, blockSizes };
}
