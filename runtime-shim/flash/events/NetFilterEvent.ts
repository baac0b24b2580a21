import { declareClass } from "../../as3/classes/declareClass.js";
import type { ByteArray } from "../utils/ByteArray.js";
import { Event } from "./Event.js";

export class NetFilterEvent extends Event {
  header: ByteArray;
  data: ByteArray;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    header: ByteArray = null,
    data: ByteArray = null,
  ) {
    super(type, bubbles, cancelable);
    this.header = header;
    this.data = data;
  }

  override clone(): Event {
    return new NetFilterEvent(this.type, this.bubbles, this.cancelable, this.header, this.data);
  }

  override toString(): string {
    return this.$format("NetTransformEvent", "header", "data");
  }

  static {
    declareClass(this, "flash.events::NetFilterEvent", {
      members: { header: "flash.utils::ByteArray", data: "flash.utils::ByteArray" },
    });
  }
}
