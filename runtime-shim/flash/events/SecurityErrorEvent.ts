import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Event } from "./Event.js";
import { ErrorEvent } from "./ErrorEvent.js";

export class SecurityErrorEvent extends ErrorEvent {
  static readonly SECURITY_ERROR: string = "securityError";

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, text: string = "", id: int = 0) {
    super(type, bubbles, cancelable, text, id);
  }

  override clone(): Event {
    return new SecurityErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.$id);
  }

  override toString(): string {
    return this.$format("SecurityErrorEvent", "text");
  }

  static {
    declareClass(this, "flash.events::SecurityErrorEvent");
  }
}
