import { declareClass } from "../../as3/classes/declareClass.js";
import type { Event } from "./Event.js";
import { GestureEvent } from "./GestureEvent.js";

export class TransformGestureEvent extends GestureEvent {
  static readonly GESTURE_DIRECTIONAL_TAP: string = "gestureDirectionalTap";
  static readonly GESTURE_PAN: string = "gesturePan";
  static readonly GESTURE_ROTATE: string = "gestureRotate";
  static readonly GESTURE_SWIPE: string = "gestureSwipe";
  static readonly GESTURE_ZOOM: string = "gestureZoom";

  $velocity: number = 0;
  $scaleX: number;
  $scaleY: number;
  $rotation: number;
  $offsetX: number;
  $offsetY: number;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    phase: string = null,
    localX: number = 0,
    localY: number = 0,
    scaleX: number = 1,
    scaleY: number = 1,
    rotation: number = 0,
    offsetX: number = 0,
    offsetY: number = 0,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable, phase, localX, localY, ctrlKey, altKey, shiftKey);
    this.$scaleX = scaleX;
    this.$scaleY = scaleY;
    this.$rotation = rotation;
    this.$offsetX = offsetX;
    this.$offsetY = offsetY;
  }

  get scaleX(): number {
    return this.$scaleX;
  }

  set scaleX(value: number) {
    this.$scaleX = +value;
  }

  get scaleY(): number {
    return this.$scaleY;
  }

  set scaleY(value: number) {
    this.$scaleY = +value;
  }

  get rotation(): number {
    return this.$rotation;
  }

  set rotation(value: number) {
    this.$rotation = +value;
  }

  get offsetX(): number {
    return this.$offsetX;
  }

  set offsetX(value: number) {
    this.$offsetX = +value;
  }

  get offsetY(): number {
    return this.$offsetY;
  }

  set offsetY(value: number) {
    this.$offsetY = +value;
  }

  override clone(): Event {
    return new TransformGestureEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.phase,
      this.localX,
      this.localY,
      this.scaleX,
      this.scaleY,
      this.rotation,
      this.offsetX,
      this.offsetY,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
    );
  }

  override toString(): string {
    return this.$format(
      "TransformGestureEvent",
      "phase",
      "localX",
      "localY",
      "stageX",
      "stageY",
      "scaleX",
      "scaleY",
      "rotation",
      "offsetX",
      "offsetY",
      "ctrlKey",
      "altKey",
      "shiftKey",
    );
  }

  get velocity(): number {
    return this.$velocity;
  }

  set velocity(value: number) {
    this.$velocity = +value;
  }

  static {
    declareClass(this, "flash.events::TransformGestureEvent");
  }
}
