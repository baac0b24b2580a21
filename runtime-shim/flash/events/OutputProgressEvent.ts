import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class OutputProgressEvent extends Event {
  static readonly OUTPUT_PROGRESS: string = "outputProgress";

  $bytesPending: number;
  $bytesTotal: number;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    bytesPending: number = 0,
    bytesTotal: number = 0,
  ) {
    super(type, bubbles, cancelable);
    this.$bytesPending = bytesPending;
    this.$bytesTotal = bytesTotal;
  }

  get bytesPending(): number {
    return this.$bytesPending;
  }

  set bytesPending(value: number) {
    this.$bytesPending = +value;
  }

  get bytesTotal(): number {
    return this.$bytesTotal;
  }

  set bytesTotal(value: number) {
    this.$bytesTotal = +value;
  }

  override clone(): Event {
    return new OutputProgressEvent(this.type, this.bubbles, this.cancelable, this.bytesPending, this.bytesTotal);
  }

  override toString(): string {
    return this.$format("OutputProgressEvent", "bytesPending", "bytesTotal");
  }

  static {
    declareClass(this, "flash.events::OutputProgressEvent");
  }
}
