import { declareClass } from "../../as3/classes/declareClass.js";
import type { ASObject } from "../../as3/types.js";
import { Event } from "./Event.js";

export class NetDataEvent extends Event {
  static readonly MEDIA_TYPE_DATA: string = "mediaTypeData";

  $timestamp: number;
  $info: ASObject;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    timestamp: number = 0,
    info: ASObject = null,
  ) {
    super(type, bubbles, cancelable);
    this.$timestamp = timestamp;
    this.$info = info;
  }

  get timestamp(): number {
    return this.$timestamp;
  }

  get info(): ASObject {
    return this.$info;
  }

  override clone(): Event {
    return new NetDataEvent(this.type, this.bubbles, this.cancelable, this.timestamp, this.info);
  }

  override toString(): string {
    return this.$format("NetDataEvent", "timestamp");
  }

  static {
    declareClass(this, "flash.events::NetDataEvent");
  }
}
