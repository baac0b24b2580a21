import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { ASObject } from "../../as3/types.js";
import { activePlayer } from "../../player/current.js";
import { FrameLoop, type FrameParticipant } from "../../player/FrameLoop.js";
import { clamp } from "../../player/units.js";
import { Scene } from "./Scene.js";
import { Sprite } from "./Sprite.js";

/** A clip made by code has one empty frame. A preloader has a second, on which Flash kept the program. */
export class MovieClip extends Sprite implements FrameParticipant {
  [name: string]: any;

  $frame = 1;
  $playing = false;
  $enabled = true;
  $trackAsMenu = false;
  $scripts: Function[] = null;
  /** The frame whose script has run since the playhead last moved. */
  $scriptedFrame = 0;

  get currentFrame(): int {
    return this.$frame;
  }

  get totalFrames(): int {
    return this.$frameCount();
  }

  get framesLoaded(): int {
    return this.$frameCount();
  }

  get isPlaying(): boolean {
    return this.$playing;
  }

  get currentLabel(): string {
    return null;
  }

  get currentFrameLabel(): string {
    return null;
  }

  get currentLabels(): any[] {
    return [];
  }

  get currentScene(): Scene {
    return new Scene("", [], this.$frameCount());
  }

  get scenes(): any[] {
    return [new Scene("", [], this.$frameCount())];
  }

  get enabled(): boolean {
    return this.$enabled;
  }

  set enabled(value: boolean) {
    this.$enabled = !!value;
  }

  get trackAsMenu(): boolean {
    return this.$trackAsMenu;
  }

  set trackAsMenu(value: boolean) {
    this.$trackAsMenu = !!value;
  }

  play(): void {
    this.$playing = true;
  }

  stop(): void {
    this.$playing = false;
  }

  gotoAndPlay(frame: ASObject, scene: string = null): void {
    this.$goTo(frame, scene, true);
  }

  gotoAndStop(frame: ASObject, scene: string = null): void {
    this.$goTo(frame, scene, false);
  }

  nextFrame(): void {
    this.$goTo(this.$frame + 1, null, false);
  }

  prevFrame(): void {
    this.$goTo(this.$frame - 1, null, false);
  }

  nextScene(): void {
    this.$goTo(1, null, true);
  }

  prevScene(): void {
    this.$goTo(1, null, true);
  }

  /** Takes pairs of a frame, counted from 0, and its script. */
  addFrameScript(...args: any[]): void {
    if (args.length % 2 !== 0) throw flashError(2001, args.length + 1, args.length);
    this.$scripts ??= [];
    for (let i = 0; i < args.length; i += 2) this.$scripts[args[i] | 0] = args[i + 1];
    activePlayer()?.service(FrameLoop).participants.add(this);
  }

  $runFrameScripts(): void {
    activePlayer()?.service(FrameLoop).participants.delete(this);
    if (this.$scriptedFrame === this.$frame) return;
    this.$scriptedFrame = this.$frame;
    this.$scripts?.[this.$frame - 1]?.call(this);
  }

  $frameCount(): int {
    return this.$loaderInfo?.$frameCount ?? 1;
  }

  $goTo(frame: ASObject, scene: string, playing: boolean): void {
    if (scene) throw flashError(2108, scene);
    this.$playing = playing;
    if (Number.isNaN(Number(frame))) return;
    const target = clamp(frame | 0, 1, this.$frameCount());
    if (target === this.$frame) return;
    this.$frame = target;
    this.$runFrameScripts();
  }

  override $stopTimelines(): void {
    this.$playing = false;
    super.$stopTimelines();
  }

  override $showsHand(): boolean {
    return this.$enabled && super.$showsHand();
  }

  static {
    declareClass(this, "flash.display::MovieClip", { dynamic: true });
  }
}
