import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

/** @missing STANDARD_ERROR_DATA, STANDARD_INPUT_PROGRESS, STANDARD_OUTPUT_DATA */
export class ProgressEvent extends Event {
  static readonly PROGRESS: string = "progress";
  static readonly SOCKET_DATA: string = "socketData";

  $bytesLoaded: number;
  $bytesTotal: number;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    bytesLoaded: number = 0,
    bytesTotal: number = 0,
  ) {
    super(type, bubbles, cancelable);
    this.$bytesLoaded = bytesLoaded;
    this.$bytesTotal = bytesTotal;
  }

  get bytesLoaded(): number {
    return this.$bytesLoaded;
  }

  set bytesLoaded(value: number) {
    this.$bytesLoaded = +value;
  }

  get bytesTotal(): number {
    return this.$bytesTotal;
  }

  set bytesTotal(value: number) {
    this.$bytesTotal = +value;
  }

  override clone(): Event {
    return new ProgressEvent(this.type, this.bubbles, this.cancelable, this.bytesLoaded, this.bytesTotal);
  }

  override toString(): string {
    return this.$format("ProgressEvent", "bytesLoaded", "bytesTotal");
  }

  static {
    declareClass(this, "flash.events::ProgressEvent");
  }
}
