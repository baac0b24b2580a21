import type { EventDispatcher } from "../../flash/events/EventDispatcher.js";
import { SampleDataEvent } from "../../flash/events/SampleDataEvent.js";
import type { SoundTransform } from "../../flash/media/SoundTransform.js";
import { ByteArray } from "../../flash/utils/ByteArray.js";
import type { Mixer } from "./Mixer.js";
import { MIX_RATE, readPcm, type SoundData } from "./SoundData.js";
import { Voice } from "./Voice.js";

/** A block with fewer samples is the last. */
const LEAST_SAMPLES = 2048;
const BYTES_PER_SAMPLE = 8;
/** How many milliseconds before it is due a block is asked for. */
const LEAD = 120;
/** Web Audio's head start in seconds, so that the first block isn't late. */
const OUTPUT_DELAY = 0.03;

interface Block {
  /** Its position in the sound, in milliseconds. */
  start: number;
  data: SoundData;
}

/** Plays the samples that a Sound's `sampleData` listeners write. */
export class GeneratedVoice extends Voice {
  private readonly sound: EventDispatcher;
  private blocks: Block[] = [];
  private sampleCount = 0;
  private isExhausted = false;
  private startedAt = 0;
  /** When, on Web Audio's clock, the audio given to it so far runs out. */
  private outputEnd = 0;

  constructor(mixer: Mixer, transform: SoundTransform, sound: EventDispatcher) {
    super(mixer, transform);
    this.sound = sound;
  }

  /** Flash asks for the first block before `play` returns. */
  start(): void {
    this.startedAt = this.player.time;
    this.requestBlock();
  }

  get hasEnded(): boolean {
    return this.isExhausted && this.livePosition >= this.length;
  }

  /** Blocks go to the output as they are written, so the next one is heard without more ado. */
  connect(): void {}

  /** The timer that asks for blocks also finds the end. */
  watchForEnd(): void {}

  protected get livePosition(): number {
    return Math.min(this.player.time - this.startedAt, this.length);
  }

  protected sampleAt(side: number, ahead: number): number {
    const time = this.livePosition + (ahead * 1000) / MIX_RATE;
    const block = this.blocks.findLast(({ start }) => start <= time);
    return block?.data.sampleAt(side, ((time - block.start) * MIX_RATE) / 1000) ?? 0;
  }

  /** The milliseconds written so far. */
  private get length(): number {
    return (this.sampleCount * 1000) / MIX_RATE;
  }

  private requestBlock(): void {
    // Time lost to a stall is a gap in the sound, and isn't made up.
    this.startedAt = this.player.time - this.livePosition;
    const bytes = new ByteArray();
    const event = new SampleDataEvent(SampleDataEvent.SAMPLE_DATA, false, false, this.sampleCount, bytes);
    this.player.run(() => this.sound.$dispatch(event));
    if (this.isStopped) return;

    bytes.position = 0;
    const count = Math.floor(bytes.length / BYTES_PER_SAMPLE);
    this.enqueue(readPcm(bytes, count, 2, "float", MIX_RATE));
    this.sampleCount += count;
    this.isExhausted = count < LEAST_SAMPLES;
    const buffered = this.length - this.livePosition;
    if (this.isExhausted) this.setTimer(() => this.finish(), buffered);
    else this.setTimer(() => this.requestBlock(), Math.max(buffered - LEAD, 0));
  }

  private enqueue(data: SoundData): void {
    const now = this.livePosition;
    this.blocks = this.blocks.filter((block) => block.start + block.data.duration > now);
    this.blocks.push({ start: this.length, data });

    const source = this.sourceOf(data);
    if (!source) return;
    const { currentTime } = source.context;
    if (this.outputEnd < currentTime) this.outputEnd = currentTime + OUTPUT_DELAY + (this.length - now) / 1000;
    source.start(this.outputEnd);
    this.outputEnd += data.duration / 1000;
  }
}
