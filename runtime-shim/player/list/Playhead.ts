import { flashError } from "../../as3/errors/flashError.js";
import { Scene } from "../../flash/display/Scene.js";
import type { Sprite } from "../../flash/display/Sprite.js";
import { activePlayer } from "../current.js";
import { FrameLoop, type FrameParticipant } from "../FrameLoop.js";
import { clamp } from "../units.js";

/**
 * The place of a clip that has no art: it has one empty frame, or for a preloader two, since Flash kept the program on
 * the second. `Timeline` extends it, so that a program without art carries none of that.
 */
export class Playhead implements FrameParticipant {
  owner: Sprite;
  /** Counted from 1, through all scenes. */
  frame = 1;
  /** `isPlaying`: whether code has asked for playing. A timeline also plays unasked. */
  wasPlayed = false;
  protected readonly scripts: Function[] = [];

  constructor(owner: Sprite) {
    this.owner = owner;
  }

  get frameCount(): number {
    return this.owner.$loaderInfo?.$frameCount ?? 1;
  }

  /** Counted within its scene. It is 0 for a clip that code made. */
  get frameInScene(): number {
    return this.owner.$loaderInfo ? this.frame : 0;
  }

  /** The label of this frame, or unless `isExact` of an earlier one. */
  label(_isExact: boolean): string {
    return null;
  }

  describeScene(): Scene {
    return this.describeScenes()[0];
  }

  describeScenes(): Scene[] {
    return [new Scene("", [], this.frameCount)];
  }

  /** Plays from the start of the scene that many on, or of this one if there is none. */
  changeScene(_step: number): void {
    this.goTo(1, true);
  }

  setPlaying(playing: boolean): void {
    this.wasPlayed = playing;
  }

  setScript(frame: number, script: Function): void {
    this.scripts[frame] = script;
    if (frame === this.frame) this.requestScript();
  }

  /** `target` is a number within the scene, or a label. */
  seek(target: unknown, scene: string, playing: boolean): void {
    if (scene) throw flashError(2108, scene);
    this.goTo(Number.isNaN(Number(target)) ? this.frame : Number(target) | 0, playing);
  }

  /** Stops, one frame on or back if there is such a frame. */
  step(frames: number): void {
    const target = this.frame + frames;
    if (target >= 1 && target <= this.frameCount) this.goTo(target, false);
    else this.setPlaying(false);
  }

  /** For a clip in button mode. */
  showMouseState?(state: string): void;

  goTo(frame: number, playing: boolean): void {
    this.setPlaying(playing);
    const target = clamp(frame, 1, this.frameCount);
    if (target === this.frame) return;
    this.frame = target;
    this.$runFrameScripts();
  }

  $runFrameScripts(): void {
    activePlayer()?.service(FrameLoop).participants.delete(this);
    this.scripts[this.frame]?.call(this.owner);
  }

  protected requestScript(): void {
    activePlayer()?.service(FrameLoop).participants.add(this);
  }
}
