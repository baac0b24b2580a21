import { declareClass } from "../../as3/classes/declareClass.js";
import { stagePosition } from "../../player/input/PointedEvent.js";
import type { Event } from "./Event.js";
import { GestureEvent } from "./GestureEvent.js";

export class PressAndTapGestureEvent extends GestureEvent {
  static readonly GESTURE_PRESS_AND_TAP: string = "gesturePressAndTap";

  $tapLocalX: number;
  $tapLocalY: number;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    phase: string = null,
    localX: number = 0,
    localY: number = 0,
    tapLocalX: number = 0,
    tapLocalY: number = 0,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable, phase, localX, localY, ctrlKey, altKey, shiftKey);
    this.$tapLocalX = tapLocalX;
    this.$tapLocalY = tapLocalY;
  }

  get tapLocalX(): number {
    return this.$tapLocalX;
  }

  set tapLocalX(value: number) {
    this.$tapLocalX = +value;
  }

  get tapLocalY(): number {
    return this.$tapLocalY;
  }

  set tapLocalY(value: number) {
    this.$tapLocalY = +value;
  }

  get tapStageX(): number {
    return stagePosition(this.$target, this.$tapLocalX, this.$tapLocalY, "x");
  }

  get tapStageY(): number {
    return stagePosition(this.$target, this.$tapLocalX, this.$tapLocalY, "y");
  }

  override clone(): Event {
    return new PressAndTapGestureEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.phase,
      this.localX,
      this.localY,
      this.tapLocalX,
      this.tapLocalY,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
    );
  }

  override toString(): string {
    return this.$format(
      "PressAndTapGestureEvent",
      "phase",
      "localX",
      "localY",
      "stageX",
      "stageY",
      "tapLocalX",
      "tapLocalY",
      "tapStageX",
      "tapStageY",
      "ctrlKey",
      "altKey",
      "shiftKey",
    );
  }

  static {
    declareClass(this, "flash.events::PressAndTapGestureEvent");
  }
}
