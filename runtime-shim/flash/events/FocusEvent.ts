import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { InteractiveObject } from "../display/InteractiveObject.js";
import { Event } from "./Event.js";

/** @missing direction */
export class FocusEvent extends Event {
  static readonly FOCUS_IN: string = "focusIn";
  static readonly FOCUS_OUT: string = "focusOut";
  static readonly KEY_FOCUS_CHANGE: string = "keyFocusChange";
  static readonly MOUSE_FOCUS_CHANGE: string = "mouseFocusChange";

  $relatedObject: InteractiveObject;
  $shiftKey: boolean;
  $keyCode: uint;
  $relatedInaccessible = false;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    relatedObject: InteractiveObject = null,
    shiftKey: boolean = false,
    keyCode: uint = 0,
  ) {
    super(type, bubbles, cancelable);
    this.$relatedObject = relatedObject;
    this.$shiftKey = shiftKey;
    this.$keyCode = keyCode;
  }

  get relatedObject(): InteractiveObject {
    return this.$relatedObject;
  }

  set relatedObject(value: InteractiveObject) {
    this.$relatedObject = value;
  }

  get shiftKey(): boolean {
    return this.$shiftKey;
  }

  set shiftKey(value: boolean) {
    this.$shiftKey = !!value;
  }

  get keyCode(): uint {
    return this.$keyCode;
  }

  set keyCode(value: uint) {
    this.$keyCode = value >>> 0;
  }

  get isRelatedObjectInaccessible(): boolean {
    return this.$relatedInaccessible;
  }

  set isRelatedObjectInaccessible(value: boolean) {
    this.$relatedInaccessible = !!value;
  }

  override clone(): Event {
    return new FocusEvent(this.type, this.bubbles, this.cancelable, this.relatedObject, this.shiftKey, this.keyCode);
  }

  override toString(): string {
    return this.$format("FocusEvent", "relatedObject", "shiftKey", "keyCode");
  }

  static {
    declareClass(this, "flash.events::FocusEvent", {
      members: { relatedObject: "accessor flash.display::InteractiveObject" },
    });
  }
}
