import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { InteractiveObject } from "../display/InteractiveObject.js";
import { PointedEvent } from "../../player/input/PointedEvent.js";
import { foldBases } from "../../player/foldBases.js";
import { Event } from "./Event.js";

/** @missing commandKey, controlKey, getSamples, isToolButtonDown, isTouchPointCanceled, timestamp, touchIntent */
export class TouchEvent extends PointedEvent {
  static readonly PROXIMITY_BEGIN: string = "proximityBegin";
  static readonly PROXIMITY_END: string = "proximityEnd";
  static readonly PROXIMITY_MOVE: string = "proximityMove";
  static readonly PROXIMITY_OUT: string = "proximityOut";
  static readonly PROXIMITY_OVER: string = "proximityOver";
  static readonly PROXIMITY_ROLL_OUT: string = "proximityRollOut";
  static readonly PROXIMITY_ROLL_OVER: string = "proximityRollOver";
  static readonly TOUCH_BEGIN: string = "touchBegin";
  static readonly TOUCH_END: string = "touchEnd";
  static readonly TOUCH_MOVE: string = "touchMove";
  static readonly TOUCH_OUT: string = "touchOut";
  static readonly TOUCH_OVER: string = "touchOver";
  static readonly TOUCH_ROLL_OUT: string = "touchRollOut";
  static readonly TOUCH_ROLL_OVER: string = "touchRollOver";
  static readonly TOUCH_TAP: string = "touchTap";

  $touchPointID: int;
  $isPrimaryTouchPoint: boolean;
  $sizeX: number;
  $sizeY: number;
  $pressure: number;
  $relatedObject: InteractiveObject;
  $relatedInaccessible = false;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    touchPointID: int = 0,
    isPrimaryTouchPoint: boolean = false,
    localX: number = NaN,
    localY: number = NaN,
    sizeX: number = NaN,
    sizeY: number = NaN,
    pressure: number = NaN,
    relatedObject: InteractiveObject = null,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.$touchPointID = touchPointID;
    this.$isPrimaryTouchPoint = isPrimaryTouchPoint;
    this.$localX = localX;
    this.$localY = localY;
    this.$sizeX = sizeX;
    this.$sizeY = sizeY;
    this.$pressure = pressure;
    this.$relatedObject = relatedObject;
    this.$ctrlKey = ctrlKey;
    this.$altKey = altKey;
    this.$shiftKey = shiftKey;
  }

  get touchPointID(): int {
    return this.$touchPointID;
  }

  set touchPointID(value: int) {
    this.$touchPointID = value | 0;
  }

  get isPrimaryTouchPoint(): boolean {
    return this.$isPrimaryTouchPoint;
  }

  set isPrimaryTouchPoint(value: boolean) {
    this.$isPrimaryTouchPoint = !!value;
  }

  get sizeX(): number {
    return this.$sizeX;
  }

  set sizeX(value: number) {
    this.$sizeX = +value;
  }

  get sizeY(): number {
    return this.$sizeY;
  }

  set sizeY(value: number) {
    this.$sizeY = +value;
  }

  get pressure(): number {
    return this.$pressure;
  }

  set pressure(value: number) {
    this.$pressure = +value;
  }

  get relatedObject(): InteractiveObject {
    return this.$relatedObject;
  }

  set relatedObject(value: InteractiveObject) {
    this.$relatedObject = value;
  }

  get isRelatedObjectInaccessible(): boolean {
    return this.$relatedInaccessible;
  }

  set isRelatedObjectInaccessible(value: boolean) {
    this.$relatedInaccessible = !!value;
  }

  override clone(): Event {
    return new TouchEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.touchPointID,
      this.isPrimaryTouchPoint,
      this.localX,
      this.localY,
      this.sizeX,
      this.sizeY,
      this.pressure,
      this.relatedObject,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
    );
  }

  override toString(): string {
    return this.$format(
      "TouchEvent",
      "touchPointID",
      "isPrimaryTouchPoint",
      "localX",
      "localY",
      "stageX",
      "stageY",
      "sizeX",
      "sizeY",
      "pressure",
      "relatedObject",
      "ctrlKey",
      "altKey",
      "shiftKey",
    );
  }

  static {
    foldBases(this, Event);
    declareClass(this, "flash.events::TouchEvent", {
      base: Event,
      members: { relatedObject: "accessor flash.display::InteractiveObject" },
    });
  }
}
