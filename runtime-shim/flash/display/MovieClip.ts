import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { ASObject } from "../../as3/types.js";
import { Playhead } from "../../player/list/Playhead.js";
import type { Scene } from "./Scene.js";
import { Sprite } from "./Sprite.js";

/** It sets no field as it is constructed: a symbol's children, which may use it, are made in Sprite's constructor. */
export class MovieClip extends Sprite {
  [name: string]: any;

  declare $isDisabled?: boolean;
  declare $trackAsMenu?: boolean;

  /** 0 for a clip without art. */
  get currentFrame(): int {
    return this.$head().frameInScene;
  }

  get totalFrames(): int {
    return this.$head().frameCount;
  }

  get framesLoaded(): int {
    return this.$head().frameCount;
  }

  get isPlaying(): boolean {
    return this.$head().wasPlayed;
  }

  get currentLabel(): string {
    return this.$head().label(false);
  }

  get currentFrameLabel(): string {
    return this.$head().label(true);
  }

  get currentLabels(): any[] {
    return this.$head().describeScene().labels;
  }

  get currentScene(): Scene {
    return this.$head().describeScene();
  }

  get scenes(): any[] {
    return this.$head().describeScenes();
  }

  get enabled(): boolean {
    return !this.$isDisabled;
  }

  set enabled(value: boolean) {
    this.$isDisabled = !value;
  }

  get trackAsMenu(): boolean {
    return this.$trackAsMenu === true;
  }

  set trackAsMenu(value: boolean) {
    this.$trackAsMenu = !!value;
  }

  play(): void {
    this.$head().setPlaying(true);
  }

  stop(): void {
    this.$head().setPlaying(false);
  }

  gotoAndPlay(frame: ASObject, scene: string = null): void {
    this.$head().seek(frame, scene, true);
  }

  gotoAndStop(frame: ASObject, scene: string = null): void {
    this.$head().seek(frame, scene, false);
  }

  nextFrame(): void {
    this.$head().step(1);
  }

  prevFrame(): void {
    this.$head().step(-1);
  }

  nextScene(): void {
    this.$head().changeScene(1);
  }

  prevScene(): void {
    this.$head().changeScene(-1);
  }

  /** Takes pairs of a frame, counted from 0, and its script. */
  addFrameScript(...args: any[]): void {
    if (args.length % 2 !== 0) throw flashError(2001, args.length + 1, args.length);
    for (let at = 0; at < args.length; at += 2) {
      this.$head().setScript((args[at] | 0) + 1, typeof args[at + 1] === "function" ? args[at + 1] : null);
    }
  }

  $head(): Playhead {
    return (this.$playhead ??= new Playhead(this));
  }

  override $stopTimelines(): void {
    this.$playhead?.setPlaying(false);
    super.$stopTimelines();
  }

  override $showsHand(): boolean {
    return !this.$isDisabled && super.$showsHand();
  }

  override $showMouseState(state: string): void {
    if (this.$buttonMode && !this.$isDisabled) this.$playhead?.showMouseState?.(state);
  }

  static {
    declareClass(this, "flash.display::MovieClip", { dynamic: true });
  }
}
