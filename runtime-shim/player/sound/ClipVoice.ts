import type { SoundTransform } from "../../flash/media/SoundTransform.js";
import type { Mixer } from "./Mixer.js";
import { MIX_RATE, type SoundData } from "./SoundData.js";
import { Voice } from "./Voice.js";

/** Longer waits go in steps, since a browser's timers overflow after 24 days and "forever" is often more. */
const LONGEST_WAIT = 3_600_000;

/** Plays recorded audio a number of times, each from the same offset. */
export class ClipVoice extends Voice {
  private readonly offset: number;
  private readonly passes: number;
  /** Null while the sound is loading. */
  private data: SoundData = null;
  private startedAt = 0;
  private isWatched = false;
  private source: AudioBufferSourceNode = null;

  constructor(mixer: Mixer, transform: SoundTransform, offset: number, loops: number) {
    super(mixer, transform);
    this.offset = offset;
    this.passes = Math.max(loops, 1);
  }

  start(data: SoundData): void {
    if (this.isStopped) return;
    this.data = data;
    this.startedAt = this.player.time;
    if (this.isWatched) this.watchForEnd();
    this.connect();
  }

  get hasEnded(): boolean {
    return this.data !== null && this.remaining <= 0;
  }

  connect(): void {
    if (!this.data || !this.mixer.master) return;
    if (!this.data.channels) return void this.data.decode().then(() => this.connect());
    if (this.source || this.hasEnded) return;
    this.source = this.sourceOf(this.data);
    if (!this.source) return;
    this.source.loop = this.passes > 1;
    this.source.loopStart = this.offset / 1000;
    this.source.loopEnd = this.data.duration / 1000;
    this.source.start(0, this.passTime / 1000);
    this.source.stop(this.source.context.currentTime + this.remaining / 1000);
  }

  watchForEnd(): void {
    this.isWatched = true;
    if (!this.data || this.released) return;
    const wait = Math.max(this.remaining, 0);
    if (wait > LONGEST_WAIT) this.setTimer(() => this.watchForEnd(), LONGEST_WAIT);
    else this.setTimer(() => this.finish(), wait);
  }

  override stop(): void {
    this.source?.stop();
    super.stop();
  }

  /** As in Flash, the position goes on rising through the loops. */
  protected get livePosition(): number {
    return this.data ? this.offset + Math.min(this.elapsed, this.passLength * this.passes) : this.offset;
  }

  protected sampleAt(side: number, ahead: number): number {
    return this.data?.sampleAt(side, (this.passTime * MIX_RATE) / 1000 + ahead) ?? 0;
  }

  private get elapsed(): number {
    return this.player.time - this.startedAt;
  }

  private get passLength(): number {
    return Math.max(this.data.duration - this.offset, 0);
  }

  /** The place in the audio that is playing now. */
  private get passTime(): number {
    return this.offset + (this.elapsed % this.passLength);
  }

  private get remaining(): number {
    return this.passLength * this.passes - this.elapsed;
  }
}
