import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { cast } from "../../as3/typeTests.js";
import { currentPlayer } from "../../player/current.js";
import { required } from "../../player/arguments.js";
import { Mixer } from "../../player/sound/Mixer.js";
import { spectrumOf } from "../../player/sound/spectrum.js";
import type { ByteArray } from "../utils/ByteArray.js";
import { SoundTransform } from "./SoundTransform.js";

/** How many values `computeSpectrum` writes for each side. */
const SPECTRUM_SIZE = 256;

const mixer = (): Mixer => currentPlayer().service(Mixer);

/**
 * @missing audioPlaybackMode, useSpeakerphoneForVoice
 * @partial computeSpectrum: an MP3 counts as silence in a headless run
 */
export class SoundMixer {
  private static $bufferTime: int = 5;

  static get bufferTime(): int {
    return SoundMixer.$bufferTime;
  }

  static set bufferTime(value: int) {
    SoundMixer.$bufferTime = value | 0;
  }

  static get soundTransform(): SoundTransform {
    return mixer().transform.$copy();
  }

  static set soundTransform(value: SoundTransform) {
    mixer().setTransform(required(cast(value, SoundTransform), "soundTransform").$applied());
  }

  static stopAll(): void {
    for (const voice of mixer().playing()) voice.stop();
  }

  static areSoundsInaccessible(): boolean {
    return false;
  }

  static computeSpectrum(outputArray: ByteArray, FFTMode: boolean = false, stretchFactor: int = 0): void {
    required(outputArray, "outputArray").length = 0;
    const stretch = Math.max(stretchFactor, 0);
    const stride = FFTMode ? (stretch > 1 ? 2 : 1) : 2 ** stretch;
    for (const side of [0, 1]) {
      const mix = new Float32Array(FFTMode ? SPECTRUM_SIZE * 2 : SPECTRUM_SIZE);
      for (const voice of mixer().playing()) {
        voice.upcoming(side, mix.length, stride).forEach((sample, index) => (mix[index] += sample));
      }
      for (const value of FFTMode ? spectrumOf(mix, stretch) : mix) outputArray.writeFloat(value);
    }
    outputArray.position = 0;
  }

  static {
    declareClass(this, "flash.media::SoundMixer", { final: true });
  }
}
