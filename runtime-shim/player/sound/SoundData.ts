import type { ByteArray } from "../../flash/utils/ByteArray.js";
import { measureMp3 } from "./mp3.js";

/** The rate at which Flash mixes, and at which programs read and write samples. */
export const MIX_RATE = 44100;

/** The audio of a Sound. Its length is known at once; the samples of an MP3 come later, and only in a browser. */
export class SoundData {
  /** In milliseconds. */
  readonly duration: number;
  readonly byteLength: number;
  /** The MP3 file, if that is what it came from. */
  readonly encoded: Uint8Array;
  /** One array for mono, two for stereo; null until decoded. */
  channels: Float32Array[] = null;
  sampleRate = MIX_RATE;

  private buffer: AudioBuffer = null;
  private decoding: Promise<void> = null;

  private constructor(duration: number, byteLength: number, encoded: Uint8Array) {
    this.duration = duration;
    this.byteLength = byteLength;
    this.encoded = encoded;
  }

  static fromMp3(bytes: Uint8Array): SoundData {
    const { sampleCount, sampleRate } = measureMp3(bytes);
    return new SoundData((sampleCount * 1000) / sampleRate, bytes.length, bytes);
  }

  /** `byteLength` is what `bytesTotal` reports; by default, that of 16-bit samples. */
  static fromPcm(channels: Float32Array[], sampleRate: number, byteLength?: number): SoundData {
    const count = channels[0].length;
    const data = new SoundData((count * 1000) / sampleRate, byteLength ?? count * channels.length * 2, null);
    data.channels = channels;
    data.sampleRate = sampleRate;
    return data;
  }

  /** Makes the samples available, where the host can. It never rejects: audio that can't be decoded plays as silence. */
  decode(): Promise<void> {
    if (this.channels || typeof OfflineAudioContext === "undefined") return Promise.resolve();
    // An offline context may decode before the first gesture.
    return (this.decoding ??= new OfflineAudioContext(2, 1, MIX_RATE).decodeAudioData(this.encoded.slice().buffer).then(
      (buffer) => {
        this.buffer = buffer;
        this.channels = Array.from({ length: buffer.numberOfChannels }, (_, index) => buffer.getChannelData(index));
      },
      () => {
        this.channels = [new Float32Array(0)];
      },
    ));
  }

  /** The same audio, cut off after some milliseconds. */
  endingAt(time: number): SoundData {
    return time >= this.duration ? this : Object.create(this, { duration: { value: time } });
  }

  /** The samples for Web Audio; null when there are none. */
  audioBuffer(): AudioBuffer {
    const { channels, sampleRate } = this;
    if (!this.buffer && channels?.[0].length > 0) {
      this.buffer = new AudioBuffer({ length: channels[0].length, numberOfChannels: channels.length, sampleRate });
      channels.forEach((samples, index) => this.buffer.getChannelData(index).set(samples));
    }
    return this.buffer;
  }

  /** The left (0) or right (1) sample at an index counted at the mix rate. */
  sampleAt(side: number, index: number): number {
    const samples = this.channels?.[side] ?? this.channels?.[0];
    return samples?.[Math.floor((index * this.sampleRate) / MIX_RATE)] ?? 0;
  }
}

/** Reads interleaved samples from a ByteArray's position. */
export function readPcm(bytes: ByteArray, count: number, sides: number, format: string, sampleRate: number): SoundData {
  const channels = Array.from({ length: sides }, () => new Float32Array(count));
  for (let index = 0; index < count; index++) {
    for (const samples of channels) samples[index] = format === "float" ? bytes.readFloat() : bytes.readShort() / 32768;
  }
  return SoundData.fromPcm(channels, sampleRate);
}
