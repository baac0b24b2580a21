import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Event } from "./Event.js";
import { TextEvent } from "./TextEvent.js";

export class ErrorEvent extends TextEvent {
  static readonly ERROR: string = "error";

  $id: int;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, text: string = "", id: int = 0) {
    super(type, bubbles, cancelable, text);
    this.$id = id;
  }

  get errorID(): int {
    return this.$id;
  }

  override clone(): Event {
    return new ErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.$id);
  }

  override toString(): string {
    return this.$format("ErrorEvent", "text");
  }

  static {
    declareClass(this, "flash.events::ErrorEvent");
  }
}
