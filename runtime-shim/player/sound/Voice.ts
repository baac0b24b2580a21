import type { SoundTransform } from "../../flash/media/SoundTransform.js";
import type { Player } from "../Player.js";
import type { ScheduledCall } from "../TimerQueue.js";
import type { Mixer } from "./Mixer.js";
import { gainsOf, Router } from "./Router.js";
import type { SoundData } from "./SoundData.js";

/** The output runs behind the clock, so a sound that has ended stays connected this many milliseconds more. */
const TAIL = 250;

/** One playing of a sound. */
export abstract class Voice {
  /** Called when it plays to its end. */
  onEnd: () => void = null;

  protected readonly mixer: Mixer;
  protected readonly player: Player;
  protected released = false;

  private transform: SoundTransform;
  private router: Router = null;
  private timer: ScheduledCall = null;
  private stoppedAt: number = null;

  constructor(mixer: Mixer, transform: SoundTransform) {
    this.mixer = mixer;
    this.player = mixer.player;
    this.transform = transform;
    mixer.add(this);
  }

  abstract get hasEnded(): boolean;

  /** Starts the audio from the present position, if the mixer has an output. */
  abstract connect(): void;

  /** Says that somebody waits for the end. Only then does a sound keep a headless run going. */
  abstract watchForEnd(): void;

  protected abstract get livePosition(): number;

  /** A sample of the left (0) or right (1) side, `ahead` samples from now. */
  protected abstract sampleAt(side: number, ahead: number): number;

  get isPlaying(): boolean {
    return !this.released && !this.hasEnded;
  }

  /** In milliseconds. */
  get position(): number {
    return this.stoppedAt ?? this.livePosition;
  }

  /** What is about to be heard on one side, after the transform: `count` samples, `stride` apart. */
  upcoming(side: number, count: number, stride = 1): Float32Array {
    const samples = new Float32Array(count);
    if (!this.isPlaying) return samples;
    const gains = gainsOf(this.transform);
    return samples.map(
      (_, index) => this.sampleAt(0, index * stride) * gains[side] + this.sampleAt(1, index * stride) * gains[side + 2],
    );
  }

  setTransform(transform: SoundTransform): void {
    this.transform = transform;
    this.router?.apply(transform);
  }

  stop(): void {
    this.router?.disconnect();
    this.halt();
  }

  /** Gives up its place in the mixer. */
  release(): void {
    this.released = true;
    this.mixer.remove(this);
    const { router } = this;
    if (router) setTimeout(() => router.disconnect(), TAIL);
  }

  protected get isStopped(): boolean {
    return this.stoppedAt !== null;
  }

  protected finish(): void {
    this.halt();
    this.onEnd?.();
  }

  private halt(): void {
    this.stoppedAt = this.position;
    this.setTimer(null);
    this.release();
  }

  /** A node that plays the data through the transform, ready to start; null when it can't be heard. */
  protected sourceOf(data: SoundData): AudioBufferSourceNode {
    const { master } = this.mixer;
    if (!master || this.released || !data.audioBuffer()) return null;
    this.router ??= new Router(master.input, this.transform);
    const source = new AudioBufferSourceNode(master.input.context, { buffer: data.audioBuffer() });
    source.connect(this.router.input);
    return source;
  }

  /** Replaces the voice's one timer. */
  protected setTimer(action: () => void, delay = 0): void {
    if (this.timer) this.player.cancel(this.timer);
    this.timer = action && this.player.schedule(action, delay);
  }
}
