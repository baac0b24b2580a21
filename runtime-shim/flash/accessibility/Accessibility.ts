import { declareClass } from "../../as3/classes/declareClass.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { DisplayObject } from "../display/DisplayObject.js";

/** No screen reader is ever attached, so updates have nobody to tell. */
export class Accessibility {
  static get active(): boolean {
    return false;
  }

  static updateProperties(): void {}

  static sendEvent(_source: DisplayObject, _childID: uint, _eventType: uint, _nonHTML: boolean = false): void {}

  static {
    declareClass(this, "flash.accessibility::Accessibility", { final: true });
  }
}
