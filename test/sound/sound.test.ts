import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Sound } from "../../runtime-shim/flash/media/Sound.js";
import { SoundMixer } from "../../runtime-shim/flash/media/SoundMixer.js";
import { SoundTransform } from "../../runtime-shim/flash/media/SoundTransform.js";
import { URLRequest } from "../../runtime-shim/flash/net/URLRequest.js";
import { ByteArray } from "../../runtime-shim/flash/utils/ByteArray.js";
import { SoundAsset } from "../../runtime-shim/mx/core/SoundAsset.js";
import { readId3 } from "../../runtime-shim/player/sound/id3.js";
import { linkSound } from "../../runtime-shim/player/sound/linkedSounds.js";
import { measureMp3 } from "../../runtime-shim/player/sound/mp3.js";
import { SoundData } from "../../runtime-shim/player/sound/SoundData.js";
import { fakePlayer } from "../support/fakePlayer.js";

/** Silent frames of 24 ms: MPEG 1, 32 kbit/s, 48 kHz. */
const mp3 = (frames) => Buffer.concat(Array(frames).fill(Buffer.concat([Buffer.of(0xff, 0xfb, 0x14, 0xc0)], 96)));
const titleTag = Buffer.from("ID3\x03\0\0\0\0\0\x0fTIT2\0\0\0\x05\0\0\0Tune", "latin1");

/** One second at half of full level. */
class Hum extends SoundAsset {}
linkSound(Hum, () => SoundData.fromPcm([new Float32Array(22050).fill(0.5)], 22050));

function endTimes(channel, player) {
  const times = [];
  channel.addEventListener("soundComplete", () => times.push(Math.round(player.time)));
  return times;
}

describe("playing without an output", () => {
  it("keeps time through loops, each from the start time", async () => {
    const { player, advance } = fakePlayer();
    const channel = new Hum().play(250, 2);
    const ends = endTimes(channel, player);
    await advance(100);
    expect(channel.position).toBe(350);
    await advance(5000);
    expect(ends).toEqual([1500]);
  });

  it("holds its position and never completes once stopped", async () => {
    const { player, advance } = fakePlayer();
    const channel = new Hum().play();
    const ends = endTimes(channel, player);
    await advance(300);
    SoundMixer.stopAll();
    await advance(5000);
    expect([channel.position, ends]).toEqual([300, []]);
  });

  it("has 32 channels, which free themselves without keeping a run going", async () => {
    const { player, advance } = fakePlayer();
    const channels = Array.from({ length: 33 }, () => new Hum().play());
    expect([channels.indexOf(null), player.timers.nextDue]).toEqual([32, Infinity]);
    await advance(1000);
    expect(new Hum().play()).not.toBeNull();
    expect(new Hum().play(1001)).toBeNull();
    expect(() => new Sound().play()).toThrow("#2068");
  });

  it("applies a transform in whole percents, to peaks and spectrum too", () => {
    fakePlayer();
    const channel = new Hum().play(0, 0, new SoundTransform(0.509, -1));
    expect([channel.soundTransform.volume, channel.rightPeak]).toEqual([0.5, 0]);
    expect(channel.leftPeak).toBeCloseTo(0.5 * 0.5 * 1.41);
    channel.soundTransform = new SoundTransform();
    const spectrum = new ByteArray();
    SoundMixer.computeSpectrum(spectrum, true);
    expect([spectrum.length, spectrum.readFloat().toFixed(2), spectrum.readFloat()]).toEqual([2048, "1.39", 0]);
    SoundMixer.computeSpectrum(spectrum, true, 1);
    expect([0, 1, 2].map(() => spectrum.readFloat().toFixed(2))).toEqual(["1.39", "1.27", "0.00"]);
  });

  it("asks for generated samples until a block is short", async () => {
    const { player, advance } = fakePlayer();
    const [sound, positions] = [new Sound(), []];
    sound.addEventListener("sampleData", (event) => {
      positions.push(event.position);
      event.data.length = (positions.length < 4 ? 4410 : 441) * 8;
    });
    const ends = endTimes(sound.play(), player);
    expect(positions).toEqual([0]);
    await advance(1000);
    expect([positions, ends]).toEqual([[0, 4410, 8820, 13230], [310]]);
  });
});

it("extracts stereo samples at the mix rate", () => {
  const [sound, samples] = [new Hum(), new ByteArray()];
  expect([sound.extract(samples, 44000), sound.extract(samples, 500), samples.length]).toEqual([44000, 100, 44100 * 8]);
  samples.position = samples.length - 4;
  expect(samples.readFloat()).toBe(0.5);
});

describe("loading", () => {
  it("plays what was started before the file arrived", async () => {
    const { player, advance } = fakePlayer({ pages: { "a.mp3": { pieces: [titleTag, mp3(10)] } } });
    const [sound, heard] = [new Sound(new URLRequest("a.mp3")), []];
    for (const type of ["open", "id3", "complete"]) sound.addEventListener(type, () => heard.push(type));
    const ends = endTimes(sound.play(), player);
    await advance(1000);
    expect([heard, ends, sound.length, sound.id3.songName]).toEqual([["open", "id3", "complete"], [240], 240, "Tune"]);
    expect(() => sound.load(new URLRequest("a.mp3"))).toThrow("#2037");
  });

  it("gives ioError for a missing file", async () => {
    const { advance } = fakePlayer();
    const [sound, ids] = [new Sound(new URLRequest("none.mp3")), []];
    sound.addEventListener("ioError", (event) => ids.push(event.errorID));
    await advance();
    expect(ids).toEqual([2032]);
  });

  it("finds the frames behind any junk, and survives a broken tag", () => {
    fc.assert(
      fc.property(fc.uint8Array({ max: 254 }), fc.integer({ min: 1, max: 5 }), (junk, frames) => {
        expect(measureMp3(Buffer.concat([Buffer.of(0), junk, mp3(frames)])).sampleCount).toBe(frames * 1152);
        expect(readId3(Buffer.concat([titleTag.subarray(0, 14), junk]))).toBeTypeOf("object");
      }),
      { seed: 3 },
    );
  });
});
