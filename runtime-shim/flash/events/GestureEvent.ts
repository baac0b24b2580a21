import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { PointedEvent } from "../../player/input/PointedEvent.js";
import { foldBases } from "../../player/foldBases.js";
import { Event } from "./Event.js";

/** @missing commandKey, controlKey */
export class GestureEvent extends PointedEvent {
  static readonly GESTURE_TWO_FINGER_TAP: string = "gestureTwoFingerTap";

  $gesturePhase: string;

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
    foldBases(this, Event);
    declareClass(this, "flash.events::GestureEvent", { base: Event });
  }
}
