import { declareClass } from "../../as3/classes/declareClass.js";
import { Affine } from "../../player/Affine.js";
import type { Bounds } from "../../player/Bounds.js";
import { link, removeFromParent, unlink } from "../../player/list/children.js";
import { required } from "../../player/arguments.js";
import { SoundTransform } from "../media/SoundTransform.js";
import type { DisplayObject } from "./DisplayObject.js";
import { InteractiveObject, type MouseState } from "./InteractiveObject.js";

/** @partial soundTransform: kept, but it changes no sound */
export class SimpleButton extends InteractiveObject {
  readonly $states: Record<MouseState | "hit", DisplayObject> = { up: null, over: null, down: null, hit: null };
  $state: MouseState = "up";
  $enabled = true;
  $useHandCursor = true;
  $trackAsMenu = false;
  $soundTransform: SoundTransform = null;
  /** Plays the sounds of a button symbol. */
  $onStateChange: (from: MouseState, to: MouseState) => void = null;

  constructor(
    upState: DisplayObject = null,
    overState: DisplayObject = null,
    downState: DisplayObject = null,
    hitTestState: DisplayObject = null,
  ) {
    super();
    this.$children = [];
    new.target.$fill?.(this, new.target);
    this.$construct(upState, overState, downState, hitTestState);
  }

  $construct(
    up: DisplayObject = null,
    over: DisplayObject = null,
    down: DisplayObject = null,
    hit: DisplayObject = null,
  ): void {
    if (up) this.$setState("up", up);
    if (over) this.$setState("over", over);
    if (down) this.$setState("down", down);
    if (hit) this.$setState("hit", hit);
  }

  get upState(): DisplayObject {
    return this.$states.up;
  }

  set upState(value: DisplayObject) {
    this.$setState("up", value);
  }

  get overState(): DisplayObject {
    return this.$states.over;
  }

  set overState(value: DisplayObject) {
    this.$setState("over", value);
  }

  get downState(): DisplayObject {
    return this.$states.down;
  }

  set downState(value: DisplayObject) {
    this.$setState("down", value);
  }

  get hitTestState(): DisplayObject {
    return this.$states.hit;
  }

  set hitTestState(value: DisplayObject) {
    this.$setState("hit", value);
  }

  get enabled(): boolean {
    return this.$enabled;
  }

  set enabled(value: boolean) {
    this.$enabled = !!value;
    if (!value) this.$showMouseState("up");
  }

  get useHandCursor(): boolean {
    return this.$useHandCursor;
  }

  set useHandCursor(value: boolean) {
    this.$useHandCursor = !!value;
  }

  get trackAsMenu(): boolean {
    return this.$trackAsMenu;
  }

  set trackAsMenu(value: boolean) {
    this.$trackAsMenu = !!value;
  }

  get soundTransform(): SoundTransform {
    return this.$soundTransform?.$copy() ?? new SoundTransform();
  }

  set soundTransform(value: SoundTransform) {
    this.$soundTransform = required(value, "soundTransform").$applied();
  }

  $setState(state: MouseState | "hit", object: DisplayObject): void {
    if (object?.$parent?.$isContainer()) removeFromParent(object);
    this.$states[state] = object ?? null;
    this.$showMouseState(this.$state);
  }

  override $showMouseState(state: MouseState): void {
    if (this.$enabled && state !== this.$state) this.$onStateChange?.(this.$state, state);
    this.$state = this.$enabled ? state : "up";
    const shown = this.$states[this.$state];
    const [earlier] = this.$children;
    if (shown === earlier) return;
    if (earlier) unlink(earlier);
    if (!shown) return;
    unlink(shown);
    link(this, shown, 0);
  }

  override $highlightBounds(): Bounds {
    const { hit } = this.$states;
    const matrix = this.$worldMatrix(new Affine());
    return hit ? hit.$boundsIn(matrix.compose(matrix, hit.$matrix)) : super.$highlightBounds();
  }

  override $tabsByDefault(): boolean {
    return true;
  }

  override $actsAsButton(): boolean {
    return this.$enabled;
  }

  override $showsHand(): boolean {
    return this.$enabled && this.$useHandCursor;
  }

  override $hitArea(): DisplayObject {
    return this.$states.hit;
  }

  static {
    declareClass(this, "flash.display::SimpleButton", {
      members: {
        upState: "accessor flash.display::DisplayObject",
        overState: "accessor flash.display::DisplayObject",
        downState: "accessor flash.display::DisplayObject",
        hitTestState: "accessor flash.display::DisplayObject",
        soundTransform: "accessor flash.media::SoundTransform",
      },
    });
  }
}
