import { declareClass } from "../../as3/classes/declareClass.js";
import type { Error } from "../../as3/toplevel/Error.js";
import type { Event } from "./Event.js";
import { ErrorEvent } from "./ErrorEvent.js";

export class AsyncErrorEvent extends ErrorEvent {
  static readonly ASYNC_ERROR: string = "asyncError";

  error: Error;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    text: string = "",
    error: Error = null,
  ) {
    super(type, bubbles, cancelable, text);
    this.error = error;
  }

  override clone(): Event {
    return new AsyncErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.error);
  }

  override toString(): string {
    return this.$format("AsyncErrorEvent", "text", "error");
  }

  static {
    declareClass(this, "flash.events::AsyncErrorEvent", { members: { error: "Error" } });
  }
}
