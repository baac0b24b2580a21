import { declareClass } from "../../as3/classes/declareClass.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Event } from "./Event.js";
import { ErrorEvent } from "./ErrorEvent.js";

/** @missing STANDARD_ERROR_IO_ERROR, STANDARD_INPUT_IO_ERROR, STANDARD_OUTPUT_IO_ERROR */
export class IOErrorEvent extends ErrorEvent {
  static readonly DISK_ERROR: string = "diskError";
  static readonly IO_ERROR: string = "ioError";
  static readonly NETWORK_ERROR: string = "networkError";
  static readonly VERIFY_ERROR: string = "verifyError";

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, text: string = "", id: int = 0) {
    super(type, bubbles, cancelable, text, id);
  }

  override clone(): Event {
    return new IOErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.$id);
  }

  override toString(): string {
    return this.$format("IOErrorEvent", "text");
  }

  static {
    declareClass(this, "flash.events::IOErrorEvent");
  }
}
