import { SoundData } from "../sound/SoundData.js";
import { clamp } from "../units.js";
import type { SoundCharacter } from "./model.js";
import { BitReader } from "./swf/BitReader.js";

const FULL_SCALE = 32768;
const PACKET_SAMPLES = 4096;
/** No file of the permitted size holds more, so a count beyond it is damage. */
const MOST_SILENT_SAMPLES = 2 ** 26;

/** The step sizes of IMA ADPCM. */
const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
/** How a code's magnitude moves the step, for codes of 2 to 5 bits. */
const STEP_MOVES = [
  [-1, 2],
  [-1, -1, 2, 4],
  [-1, -1, -1, -1, 2, 4, 6, 8],
  [-1, -1, -1, -1, -1, -1, -1, -1, 1, 2, 4, 6, 8, 10, 13, 16],
];

export function soundDataOf(sound: SoundCharacter): SoundData {
  const { format, data, channels, sampleRate } = sound;
  if (format === "mp3") return SoundData.fromMp3(data);
  const samples = interleavedSamples(sound);
  const count = Math.floor(samples.length / channels);
  const sides = Array.from({ length: channels }, (_, side) =>
    new Float32Array(count).map((_, at) => samples[at * channels + side] / FULL_SCALE),
  );
  return SoundData.fromPcm(sides, sampleRate, data.length);
}

function interleavedSamples({ format, data, channels, sampleCount, blockSizes }: SoundCharacter): ArrayLike<number> {
  if (format === "pcm8") return Int16Array.from(data, (byte) => (byte - 0x80) << 8);
  if (format === "pcm16")
    return new Int16Array(data.length >> 1).map((_, at) => data[at * 2] | (data[at * 2 + 1] << 8));
  if (format !== "adpcm") return new Int16Array(Math.min(sampleCount, MOST_SILENT_SAMPLES) * channels);
  const reader = new BitReader(data);
  const samples: number[] = [];
  for (const size of blockSizes ?? [data.length]) decodeAdpcm(reader.bytes(size), channels, samples);
  return samples.slice(0, sampleCount * channels);
}

function decodeAdpcm(block: Uint8Array, channels: number, samples: number[]): void {
  if (block.length === 0) return;
  const reader = new BitReader(block);
  const size = reader.bits(2) + 2;
  const sign = 1 << (size - 1);
  let bitsLeft = block.length * 8 - 2;
  while ((bitsLeft -= 22 * channels) >= 0) {
    const states = Array.from({ length: channels }, () => ({ sample: reader.signedBits(16), step: reader.bits(6) }));
    samples.push(...states.map(({ sample }) => sample));
    for (let count = 1; count < PACKET_SAMPLES && (bitsLeft -= size * channels) >= 0; count++) {
      for (const state of states) {
        const code = reader.bits(size);
        const magnitude = code & (sign - 1);
        const difference = ((2 * magnitude + 1) * STEPS[state.step]) >> (size - 1);
        const sample = state.sample + (code & sign ? -difference : difference);
        state.sample = clamp(sample, -FULL_SCALE, FULL_SCALE - 1);
        state.step = clamp(state.step + STEP_MOVES[size - 2][magnitude], 0, STEPS.length - 1);
        samples.push(state.sample);
      }
    }
  }
}
