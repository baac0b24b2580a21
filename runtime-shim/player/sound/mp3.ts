import { id3Length } from "./id3.js";

export interface Mp3Facts {
  sampleRate: number;
  sampleCount: number;
}

const KILOBITS_MPEG1 = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const KILOBITS_MPEG2 = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG1_RATES = [44100, 48000, 32000];
/** By the header's version bits: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const RATE_DIVISORS = [4, NaN, 2, 1];

/** Measures an MP3 file by walking its frame headers, without decoding it. Bytes that hold no frames give no samples. */
export function measureMp3(bytes: Uint8Array): Mp3Facts {
  const facts = { sampleRate: 44100, sampleCount: 0 };
  let inStep = false;
  for (let offset = id3Length(bytes); offset + 4 <= bytes.length;) {
    const frame = frameAt(bytes, offset);
    const next = offset + (frame?.length ?? 1);
    // Any data can look like one header, so a run of frames must start with two.
    inStep = frame !== null && (inStep || next === bytes.length || frameAt(bytes, next) !== null);
    if (inStep) {
      facts.sampleRate = frame.sampleRate;
      facts.sampleCount += frame.sampleCount;
    }
    offset = inStep ? next : offset + 1;
  }
  return facts;
}

function frameAt(bytes: Uint8Array, offset: number): (Mp3Facts & { length: number }) | null {
  const isLayer3 = bytes[offset] === 0xff && (bytes[offset + 1] & 0xe6) === 0xe2;
  if (!isLayer3) return null;
  const divisor = RATE_DIVISORS[(bytes[offset + 1] >> 3) & 3];
  const rates = bytes[offset + 2];
  const kilobits = (divisor === 1 ? KILOBITS_MPEG1 : KILOBITS_MPEG2)[rates >> 4];
  const sampleRate = MPEG1_RATES[(rates >> 2) & 3] / divisor;
  if (!kilobits || !sampleRate) return null;
  const sampleCount = divisor === 1 ? 1152 : 576;
  return {
    sampleRate,
    sampleCount,
    length: Math.floor((sampleCount * kilobits * 125) / sampleRate) + ((rates >> 1) & 1),
  };
}
