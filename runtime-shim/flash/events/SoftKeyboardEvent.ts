import { declareClass } from "../../as3/classes/declareClass.js";
import type { InteractiveObject } from "../display/InteractiveObject.js";
import { Event } from "./Event.js";

export class SoftKeyboardEvent extends Event {
  static readonly SOFT_KEYBOARD_ACTIVATE: string = "softKeyboardActivate";
  static readonly SOFT_KEYBOARD_ACTIVATING: string = "softKeyboardActivating";
  static readonly SOFT_KEYBOARD_DEACTIVATE: string = "softKeyboardDeactivate";

  $relatedObject: InteractiveObject;
  $triggerType: string;

  constructor(
    type: string,
    bubbles: boolean,
    cancelable: boolean,
    relatedObjectVal: InteractiveObject,
    triggerTypeVal: string,
  ) {
    super(type, bubbles, cancelable);
    this.$relatedObject = relatedObjectVal;
    this.$triggerType = triggerTypeVal;
  }

  get relatedObject(): InteractiveObject {
    return this.$relatedObject;
  }

  set relatedObject(value: InteractiveObject) {
    this.$relatedObject = value;
  }

  get triggerType(): string {
    return this.$triggerType;
  }

  override clone(): Event {
    return new SoftKeyboardEvent(this.type, this.bubbles, this.cancelable, this.relatedObject, this.triggerType);
  }

  override toString(): string {
    return this.$format("SoftKeyboardEvent", "relatedObject", "triggerType");
  }

  static {
    declareClass(this, "flash.events::SoftKeyboardEvent", {
      members: { relatedObject: "accessor flash.display::InteractiveObject" },
    });
  }
}
