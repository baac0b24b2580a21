import { declareClass } from "../../as3/classes/declareClass.js";
import { activePlayer } from "../../player/current.js";
import { Drag } from "../../player/input/Drag.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Playhead } from "../../player/list/Playhead.js";
import type { Rectangle } from "../geom/Rectangle.js";
import { required } from "../../player/arguments.js";
import { SoundTransform } from "../media/SoundTransform.js";
import type { DisplayObject } from "./DisplayObject.js";
import { DisplayObjectContainer } from "./DisplayObjectContainer.js";
import { type Graphics, graphicsFor } from "./Graphics.js";

/** @partial soundTransform: kept, but it changes no sound */
export class Sprite extends DisplayObjectContainer {
  $graphics: Graphics = null;
  $buttonMode = false;
  $useHandCursor = true;
  $hitSprite: Sprite = null;
  $dropTarget: DisplayObject = null;
  $soundTransform: SoundTransform = null;
  $playhead: Playhead = null;

  constructor() {
    super();
    new.target.$fill?.(this, new.target);
  }

  get graphics(): Graphics {
    return (this.$graphics ??= graphicsFor(this));
  }

  get buttonMode(): boolean {
    return this.$buttonMode;
  }

  set buttonMode(value: boolean) {
    this.$buttonMode = !!value;
  }

  get useHandCursor(): boolean {
    return this.$useHandCursor;
  }

  set useHandCursor(value: boolean) {
    this.$useHandCursor = !!value;
  }

  get hitArea(): Sprite {
    return this.$hitSprite;
  }

  set hitArea(value: Sprite) {
    this.$hitSprite = value ?? null;
  }

  get dropTarget(): DisplayObject {
    return this.$dropTarget;
  }

  get soundTransform(): SoundTransform {
    return this.$soundTransform?.$copy() ?? new SoundTransform();
  }

  set soundTransform(value: SoundTransform) {
    this.$soundTransform = required(value, "soundTransform").$applied();
  }

  startDrag(lockCenter: boolean = false, bounds: Rectangle = null): void {
    const stage = activePlayer()?.stage;
    if (stage) stage.$drag = new Drag(this, stage.$mouse, lockCenter, bounds);
  }

  /** Ends the drag, whichever sprite it moves. */
  stopDrag(): void {
    const stage = activePlayer()?.stage;
    if (!stage?.$drag) return;
    stage.$drag.follow();
    stage.$drag = null;
  }

  startTouchDrag(touchPointID: int, lockCenter: boolean = false, bounds: Rectangle = null): void {
    const touch = activePlayer()?.stage.$touches.get(touchPointID);
    if (touch) touch.drag = new Drag(this, touch, lockCenter, bounds);
  }

  stopTouchDrag(touchPointID: int): void {
    const touch = activePlayer()?.stage.$touches.get(touchPointID);
    if (touch) touch.drag = null;
  }

  override $tabsByDefault(): boolean {
    return this.$buttonMode;
  }

  override $actsAsButton(): boolean {
    return this.$buttonMode;
  }

  override $showsHand(): boolean {
    return this.$buttonMode && this.$useHandCursor;
  }

  override $hitArea(): DisplayObject {
    return this.$hitSprite;
  }

  static {
    declareClass(this, "flash.display::Sprite", {
      members: { hitArea: "accessor flash.display::Sprite", soundTransform: "accessor flash.media::SoundTransform" },
    });
  }
}
