import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { activePlayer } from "../../player/current.js";
import { stagePosition } from "../../player/input/stagePosition.js";
import { Event } from "./Event.js";

/** @missing commandKey, controlKey */
export class GestureEvent extends Event {
  static readonly GESTURE_TWO_FINGER_TAP: string = "gestureTwoFingerTap";

  $gesturePhase: string;
  $localX: number;
  $localY: number;
  $ctrlKey: boolean;
  $altKey: boolean;
  $shiftKey: boolean;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    phase: string = null,
    localX: number = 0,
    localY: number = 0,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.$gesturePhase = phase;
    this.$localX = localX;
    this.$localY = localY;
    this.$ctrlKey = ctrlKey;
    this.$altKey = altKey;
    this.$shiftKey = shiftKey;
  }

  get phase(): string {
    return this.$gesturePhase;
  }

  set phase(value: string) {
    this.$gesturePhase = coerceString(value);
  }

  get localX(): number {
    return this.$localX;
  }

  set localX(value: number) {
    this.$localX = +value;
  }

  get localY(): number {
    return this.$localY;
  }

  set localY(value: number) {
    this.$localY = +value;
  }

  get ctrlKey(): boolean {
    return this.$ctrlKey;
  }

  set ctrlKey(value: boolean) {
    this.$ctrlKey = !!value;
  }

  get altKey(): boolean {
    return this.$altKey;
  }

  set altKey(value: boolean) {
    this.$altKey = !!value;
  }

  get shiftKey(): boolean {
    return this.$shiftKey;
  }

  set shiftKey(value: boolean) {
    this.$shiftKey = !!value;
  }

  get stageX(): number {
    return stagePosition(this.$target, this.$localX, this.$localY, "x");
  }

  get stageY(): number {
    return stagePosition(this.$target, this.$localX, this.$localY, "y");
  }

  updateAfterEvent(): void {
    activePlayer()?.requestDraw?.();
  }

  override clone(): Event {
    return new GestureEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.phase,
      this.localX,
      this.localY,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
    );
  }

  override toString(): string {
    return this.$format(
      "GestureEvent",
      "phase",
      "localX",
      "localY",
      "stageX",
      "stageY",
      "ctrlKey",
      "altKey",
      "shiftKey",
    );
  }

  static {
    declareClass(this, "flash.events::GestureEvent");
  }
}
