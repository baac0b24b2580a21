import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { InteractiveObject } from "../display/InteractiveObject.js";
import { PointedEvent } from "../../player/input/PointedEvent.js";
import { foldBases } from "../../player/foldBases.js";
import { Event } from "./Event.js";

/**
 * @missing clickCount, commandKey, controlKey
 * @partial movementX: the player leaves it 0, as Flash does without mouse lock
 * @partial movementY: the same
 */
export class MouseEvent extends PointedEvent {
  static readonly CLICK: string = "click";
  static readonly CONTEXT_MENU: string = "contextMenu";
  static readonly DOUBLE_CLICK: string = "doubleClick";
  static readonly MIDDLE_CLICK: string = "middleClick";
  static readonly MIDDLE_MOUSE_DOWN: string = "middleMouseDown";
  static readonly MIDDLE_MOUSE_UP: string = "middleMouseUp";
  static readonly MOUSE_DOWN: string = "mouseDown";
  static readonly MOUSE_MOVE: string = "mouseMove";
  static readonly MOUSE_OUT: string = "mouseOut";
  static readonly MOUSE_OVER: string = "mouseOver";
  static readonly MOUSE_UP: string = "mouseUp";
  static readonly MOUSE_WHEEL: string = "mouseWheel";
  static readonly RELEASE_OUTSIDE: string = "releaseOutside";
  static readonly RIGHT_CLICK: string = "rightClick";
  static readonly RIGHT_MOUSE_DOWN: string = "rightMouseDown";
  static readonly RIGHT_MOUSE_UP: string = "rightMouseUp";
  static readonly ROLL_OUT: string = "rollOut";
  static readonly ROLL_OVER: string = "rollOver";

  $relatedObject: InteractiveObject;
  $buttonDown: boolean;
  $movementX = 0;
  $movementY = 0;
  $delta: int;
  $relatedInaccessible = false;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    localX: number = NaN,
    localY: number = NaN,
    relatedObject: InteractiveObject = null,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
    buttonDown: boolean = false,
    delta: int = 0,
  ) {
    super(type, bubbles, cancelable);
    this.$localX = localX;
    this.$localY = localY;
    this.$relatedObject = relatedObject;
    this.$ctrlKey = ctrlKey;
    this.$altKey = altKey;
    this.$shiftKey = shiftKey;
    this.$buttonDown = buttonDown;
    this.$delta = delta;
  }

  get relatedObject(): InteractiveObject {
    return this.$relatedObject;
  }

  set relatedObject(value: InteractiveObject) {
    this.$relatedObject = value;
  }

  get buttonDown(): boolean {
    return this.$buttonDown;
  }

  set buttonDown(value: boolean) {
    this.$buttonDown = !!value;
  }

  get delta(): int {
    return this.$delta;
  }

  set delta(value: int) {
    this.$delta = value | 0;
  }

  get movementX(): number {
    return this.$movementX;
  }

  set movementX(value: number) {
    this.$movementX = +value;
  }

  get movementY(): number {
    return this.$movementY;
  }

  set movementY(value: number) {
    this.$movementY = +value;
  }

  get isRelatedObjectInaccessible(): boolean {
    return this.$relatedInaccessible;
  }

  set isRelatedObjectInaccessible(value: boolean) {
    this.$relatedInaccessible = !!value;
  }

  override clone(): Event {
    return new MouseEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.localX,
      this.localY,
      this.relatedObject,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
      this.buttonDown,
      this.delta,
    );
  }

  override toString(): string {
    return this.$format(
      "MouseEvent",
      "localX",
      "localY",
      "stageX",
      "stageY",
      "relatedObject",
      "ctrlKey",
      "altKey",
      "shiftKey",
      "buttonDown",
      "delta",
    );
  }

  static {
    foldBases(this, Event);
    declareClass(this, "flash.events::MouseEvent", {
      base: Event,
      members: { relatedObject: "accessor flash.display::InteractiveObject" },
    });
  }
}
