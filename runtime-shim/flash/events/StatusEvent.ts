import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { Event } from "./Event.js";

export class StatusEvent extends Event {
  static readonly STATUS: string = "status";

  $code: string;
  $level: string;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    code: string = "",
    level: string = "",
  ) {
    super(type, bubbles, cancelable);
    this.$code = code;
    this.$level = level;
  }

  get code(): string {
    return this.$code;
  }

  set code(value: string) {
    this.$code = coerceString(value);
  }

  get level(): string {
    return this.$level;
  }

  set level(value: string) {
    this.$level = coerceString(value);
  }

  override clone(): Event {
    return new StatusEvent(this.type, this.bubbles, this.cancelable, this.code, this.level);
  }

  override toString(): string {
    return this.$format("StatusEvent", "code", "level");
  }

  static {
    declareClass(this, "flash.events::StatusEvent");
  }
}
