import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import { cast } from "../../as3/typeTests.js";
import { required } from "../../player/arguments.js";
import type { Voice } from "../../player/sound/Voice.js";
import { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { SoundTransform } from "./SoundTransform.js";

/** How many samples a peak is taken over. */
const PEAK_WINDOW = 1024;

/** @partial leftPeak: 0 for an MP3 in a headless run, as is rightPeak */
export class SoundChannel extends EventDispatcher {
  $transform = new SoundTransform();
  private $voice: Voice = null;

  constructor() {
    super();
  }

  get position(): number {
    return this.$voice?.position ?? 0;
  }

  get leftPeak(): number {
    return this.$peak(0);
  }

  get rightPeak(): number {
    return this.$peak(1);
  }

  get soundTransform(): SoundTransform {
    return this.$transform.$copy();
  }

  set soundTransform(value: SoundTransform) {
    this.$transform = required(cast(value, SoundTransform), "soundTransform").$applied();
    this.$voice?.setTransform(this.$transform);
  }

  stop(): void {
    this.$voice?.stop();
  }

  override addEventListener(
    type: string,
    listener: Function,
    useCapture: boolean = false,
    priority: int = 0,
    useWeakReference: boolean = false,
  ): void {
    super.addEventListener(type, listener, useCapture, priority, useWeakReference);
    if (type === Event.SOUND_COMPLETE) this.$voice?.watchForEnd();
  }

  $attach(voice: Voice): void {
    this.$voice = voice;
    voice.onEnd = () => this.$dispatch(new Event(Event.SOUND_COMPLETE));
  }

  private $peak(side: number): number {
    return Math.min(Math.max(0, ...(this.$voice?.upcoming(side, PEAK_WINDOW).map(Math.abs) ?? [])), 1);
  }

  static {
    declareClass(this, "flash.media::SoundChannel", { final: true });
  }
}
