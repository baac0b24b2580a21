import { declareClass } from "../../as3/classes/declareClass.js";
import type { Event } from "./Event.js";
import { ErrorEvent } from "./ErrorEvent.js";

export class UncaughtErrorEvent extends ErrorEvent {
  static readonly UNCAUGHT_ERROR: string = "uncaughtError";

  $error: any;

  constructor(
    type: string = "uncaughtError",
    bubbles: boolean = true,
    cancelable: boolean = true,
    error_in: any = null,
  ) {
    super(type, bubbles, cancelable);
    this.$error = error_in;
  }

  get error(): any {
    return this.$error;
  }

  override clone(): Event {
    return new UncaughtErrorEvent(this.type, this.bubbles, this.cancelable, this.error);
  }

  override toString(): string {
    return this.$format("UncaughtErrorEvent", "error");
  }

  static {
    declareClass(this, "flash.events::UncaughtErrorEvent");
  }
}
