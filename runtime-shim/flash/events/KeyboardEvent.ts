import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { ModifiedEvent } from "../../player/input/ModifiedEvent.js";
import { foldBases } from "../../player/foldBases.js";
import { Event } from "./Event.js";

/** @missing commandKey, controlKey, functionKey */
export class KeyboardEvent extends ModifiedEvent {
  static readonly KEY_DOWN: string = "keyDown";
  static readonly KEY_UP: string = "keyUp";

  $charCode: uint;
  $keyCode: uint;
  $keyLocation: uint;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    charCodeValue: uint = 0,
    keyCodeValue: uint = 0,
    keyLocationValue: uint = 0,
    ctrlKeyValue: boolean = false,
    altKeyValue: boolean = false,
    shiftKeyValue: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.$charCode = charCodeValue;
    this.$keyCode = keyCodeValue;
    this.$keyLocation = keyLocationValue;
    this.$ctrlKey = ctrlKeyValue;
    this.$altKey = altKeyValue;
    this.$shiftKey = shiftKeyValue;
  }

  get charCode(): uint {
    return this.$charCode;
  }

  set charCode(value: uint) {
    this.$charCode = value >>> 0;
  }

  get keyCode(): uint {
    return this.$keyCode;
  }

  set keyCode(value: uint) {
    this.$keyCode = value >>> 0;
  }

  get keyLocation(): uint {
    return this.$keyLocation;
  }

  set keyLocation(value: uint) {
    this.$keyLocation = value >>> 0;
  }

  override clone(): Event {
    return new KeyboardEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.charCode,
      this.keyCode,
      this.keyLocation,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
    );
  }

  override toString(): string {
    return this.$format("KeyboardEvent", "charCode", "keyCode", "keyLocation", "ctrlKey", "altKey", "shiftKey");
  }

  static {
    foldBases(this, Event);
    declareClass(this, "flash.events::KeyboardEvent", { base: Event });
  }
}
