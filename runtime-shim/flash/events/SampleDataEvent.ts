import { declareClass } from "../../as3/classes/declareClass.js";
import type { ByteArray } from "../utils/ByteArray.js";
import { Event } from "./Event.js";

export class SampleDataEvent extends Event {
  static readonly SAMPLE_DATA: string = "sampleData";

  $position: number;
  $data: ByteArray;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    theposition: number = 0,
    thedata: ByteArray = null,
  ) {
    super(type, bubbles, cancelable);
    this.$position = theposition;
    this.$data = thedata;
  }

  get position(): number {
    return this.$position;
  }

  set position(value: number) {
    this.$position = +value;
  }

  get data(): ByteArray {
    return this.$data;
  }

  set data(value: ByteArray) {
    this.$data = value;
  }

  override clone(): Event {
    return new SampleDataEvent(this.type, this.bubbles, this.cancelable, this.position, this.data);
  }

  override toString(): string {
    return this.$format("SampleDataEvent", "position", "data");
  }

  static {
    declareClass(this, "flash.events::SampleDataEvent", { members: { data: "accessor flash.utils::ByteArray" } });
  }
}
