import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import type { Event } from "./Event.js";
import { TextEvent } from "./TextEvent.js";

export class DataEvent extends TextEvent {
  static readonly DATA: string = "data";
  static readonly UPLOAD_COMPLETE_DATA: string = "uploadCompleteData";

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, data: string = "") {
    super(type, bubbles, cancelable, data);
  }

  get data(): string {
    return this.$text;
  }

  set data(value: string) {
    this.$text = coerceString(value);
  }

  override clone(): Event {
    return new DataEvent(this.type, this.bubbles, this.cancelable, this.data);
  }

  override toString(): string {
    return this.$format("DataEvent", "data");
  }

  static {
    declareClass(this, "flash.events::DataEvent");
  }
}
