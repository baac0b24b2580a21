import { stringOf } from "../../as3/conversions.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { FrameLabel } from "../../flash/display/FrameLabel.js";
import type { Scene } from "../../flash/display/Scene.js";
import type { Sprite } from "../../flash/display/Sprite.js";
import { Event } from "../../flash/events/Event.js";
import type { ArtLibrary } from "../art/ArtLibrary.js";
import type { ClipCharacter } from "../art/model.js";
import { Playhead } from "../list/Playhead.js";
import { clamp } from "../units.js";
import { changesBetween } from "./changes.js";
import { Depths } from "./Depths.js";
import { currentScene, describeScene, labelsIn, scenesOf } from "./scenes.js";
import { Soundtrack } from "./Soundtrack.js";
import { currentTimelines, type Timelines } from "./Timelines.js";

/** The first SWF version in which a jump constructs and runs its frame before it returns. */
const EAGER_JUMPS = 10;
/** Any other text, such as "2.5", is a label. */
const WHOLE_NUMBER = /^\s*[-+]?\d+\s*$/;

/** The frames of a symbol, as one instance plays them. */
export class Timeline extends Playhead {
  readonly library: ArtLibrary;
  readonly clip: ClipCharacter;
  readonly depths: Depths;
  readonly timelines: Timelines = currentTimelines();
  /** Its rank by age. */
  readonly serial: number = this.timelines.nextSerial++;
  readonly reference: WeakRef<Timeline> = new WeakRef(this);
  /** The tick that it and its descendants sit out. */
  restingTick = -1;
  /** Set until the owner's constructor has made the first frame's children, which nothing else may do meanwhile. */
  isConstructing = true;

  private playing = false;
  private isInScript = false;
  /** Where its own script asked it to go, once that script is over. */
  private later: { target: number; playing: boolean } = null;
  private soundtrack: Soundtrack = null;
  /** By frame, the labels that code listens to. */
  private watchedLabels: Set<FrameLabel>[] = null;
  /** Those of the frame that it has just entered. They hear of it before the frame's script. */
  private labelsDue: Set<FrameLabel> = null;

  constructor(owner: Sprite, library: ArtLibrary, clip: ClipCharacter, plays: boolean) {
    super(owner);
    this.library = library;
    this.clip = clip;
    this.depths = new Depths(this);
    this.setRunning(plays);
    this.depths.apply(changesBetween(clip, 0, 1));
    this.sound(false);
  }

  override get frameCount(): number {
    return this.clip.frameCount;
  }

  get labels(): ClipCharacter["labels"] {
    return this.clip.labels ?? [];
  }

  get scenes(): ClipCharacter["scenes"] {
    return this.clip.scenes ?? [["", 1]];
  }

  override get frameInScene(): number {
    return this.frame + 1 - currentScene(this).first;
  }

  override label(isExact: boolean): string {
    return this.labels.findLast(([, frame]) => (isExact ? frame === this.frame : frame <= this.frame))?.[0] ?? null;
  }

  override describeScene(): Scene {
    return describeScene(this, currentScene(this));
  }

  override describeScenes(): Scene[] {
    return scenesOf(this).map((scene) => describeScene(this, scene));
  }

  override changeScene(step: number): void {
    this.goTo((currentScene(this, step) ?? currentScene(this)).first, true);
  }

  override setPlaying(playing: boolean): void {
    this.wasPlayed = playing && this.frameCount > 1;
    this.setRunning(playing);
  }

  override seek(target: unknown, sceneName: string, playing: boolean): void {
    const scene = sceneName === null ? currentScene(this) : scenesOf(this).find(({ name }) => name === sceneName);
    if (!scene) throw flashError(2108, sceneName);
    const text = stringOf(target);
    if (WHOLE_NUMBER.test(text)) {
      // A number beyond an int, on either side, means the last frame.
      return this.goTo(Math.abs(Number(text)) < 2 ** 31 ? scene.first - 1 + Number(text) : Infinity, playing);
    }
    const isWanted = ([name]: [string, number]): boolean => name === text;
    const label = labelsIn(this, scene).find(isWanted) ?? (sceneName === null ? this.labels.find(isWanted) : undefined);
    if (label) return this.goTo(label[1], playing);
    if (this.labels.length > 0 || this.clip.scenes) throw flashError(2109, text, this.clip.scenes ? scene.name : text);
    this.goTo(1, playing);
  }

  override goTo(frame: number, playing: boolean): void {
    const target = clamp(frame, 1, Math.max(this.frameCount, 1));
    if (this.isInScript) {
      this.later = { target, playing };
    } else {
      this.setPlaying(playing);
      this.jump(target);
    }
  }

  /** A clip in button mode follows the mouse if it has the labels `_up`, `_over` or `_down`. */
  override showMouseState(state: string): void {
    const label = this.labels.find(([name]) => name === `_${state}`);
    if (label) this.goTo(label[1], false);
  }

  /** Moves on by one frame. What the frame places is constructed later. */
  advance(): void {
    if (this.frame === this.frameCount && this.clip.playsOnce) this.setRunning(false);
    if (this.playing) this.moveTo(this.frame < this.frameCount ? this.frame + 1 : 1, false);
  }

  watchLabel(label: FrameLabel, frame: number): void {
    ((this.watchedLabels ??= [])[frame] ??= new Set()).add(label);
  }

  /** Stops its streamed sound. */
  silence(): void {
    this.soundtrack?.pause();
  }

  /** Runs the present frame's script, and then the jump that it asked for. */
  runScript(): void {
    const script = this.scripts[this.frame];
    const labels = this.labelsDue;
    if ((!script && !labels) || this.isInScript) return;
    this.isInScript = true;
    this.labelsDue = null;
    labels?.forEach((label) => label.$dispatch(new Event(Event.FRAME_LABEL)));
    this.timelines.attempt(() => script?.call(this.owner));
    this.isInScript = false;
    const { later } = this;
    if (!later) return;
    this.later = null;
    // In Flash a stop of this kind leaves `isPlaying` as it was.
    this.wasPlayed ||= later.playing;
    this.setRunning(later.playing);
    this.timelines.attempt(() => this.jump(later.target));
  }

  protected override requestScript(): void {
    this.timelines.scriptAdded(this);
  }

  private setRunning(playing: boolean): void {
    this.playing = playing && this.frameCount > 1;
    this.timelines.setRunning(this, this.playing);
    if (!playing) this.silence();
  }

  private jump(target: number): void {
    const moves = target !== this.frame;
    if (moves) {
      this.restingTick = -1;
      this.moveTo(target, true);
    }
    if (this.library.swfVersion >= EAGER_JUMPS) this.timelines.completeJump();
    else this.timelines.rest(this);
  }

  private moveTo(target: number, isJump: boolean): void {
    const from = this.frame;
    const changes = changesBetween(this.clip, target > from ? from : 0, target);
    // Going forward, children leave while the playhead is still on its old frame.
    if (target > from) this.depths.clear(changes.removed);
    if (this.frame !== from) return;
    this.frame = target;
    if (target > from) this.depths.apply(changes);
    else this.depths.rewind(changes, target);
    this.labelsDue = this.watchedLabels?.[this.frame];
    if (this.scripts[this.frame] || this.labelsDue) this.timelines.requestScript(this);
    this.sound(isJump || target < from);
  }

  private sound(isJump: boolean): void {
    const cues = this.clip.frames[this.frame]?.sounds;
    if (!cues && !this.clip.streams) return;
    this.soundtrack ??= new Soundtrack(this.library, this.clip);
    this.soundtrack.enter(this.frame, this.playing, isJump);
  }
}
