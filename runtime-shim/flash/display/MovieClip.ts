import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { ASObject } from "../../as3/types.js";
import { Playhead } from "../../player/timeline/Playhead.js";
import { currentScene, labelsIn, scenesOf, type SceneSpan } from "../../player/timeline/scenes.js";
import { FrameLabel } from "./FrameLabel.js";
import { Scene } from "./Scene.js";
import { Sprite } from "./Sprite.js";

/** It sets no field as it is constructed: a symbol's children, which may use it, are made in Sprite's constructor. */
export class MovieClip extends Sprite {
  [name: string]: any;

  declare $isDisabled?: boolean;
  declare $trackAsMenu?: boolean;

  /** 0 for a clip without art. */
  get currentFrame(): int {
    const playhead = this.$head();
    if (playhead.constructor === Playhead && !this.$loaderInfo) return 0;
    return playhead.frame + 1 - currentScene(playhead).first;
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
    const { labels, frame: current } = this.$head();
    return labels.findLast(([, frame]) => frame <= current)?.[0] ?? null;
  }

  get currentFrameLabel(): string {
    const { labels, frame: current } = this.$head();
    return labels.findLast(([, frame]) => frame === current)?.[0] ?? null;
  }

  get currentLabels(): any[] {
    return this.$describe(currentScene(this.$head())).labels;
  }

  get currentScene(): Scene {
    return this.$describe(currentScene(this.$head()));
  }

  get scenes(): any[] {
    return scenesOf(this.$head()).map((scene) => this.$describe(scene));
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
    this.$changeScene(1);
  }

  prevScene(): void {
    this.$changeScene(-1);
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

  $changeScene(step: number): void {
    const playhead = this.$head();
    playhead.goTo((currentScene(playhead, step) ?? currentScene(playhead)).first, true);
  }

  $describe(scene: SceneSpan): Scene {
    const labels = labelsIn(this.$head(), scene).map(([name, frame]) => new FrameLabel(name, frame + 1 - scene.first));
    return new Scene(scene.name, labels, scene.last + 1 - scene.first);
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
