import { declareClass } from "../../as3/classes/declareClass.js";
import type { ASObject } from "../../as3/types.js";
import { Event } from "./Event.js";

export class NetStatusEvent extends Event {
  static readonly NET_STATUS: string = "netStatus";

  $info: ASObject;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, info: ASObject = null) {
    super(type, bubbles, cancelable);
    this.$info = info;
  }

  get info(): ASObject {
    return this.$info;
  }

  set info(value: ASObject) {
    this.$info = value;
  }

  override clone(): Event {
    return new NetStatusEvent(this.type, this.bubbles, this.cancelable, this.info);
  }

  override toString(): string {
    return this.$format("NetStatusEvent", "info");
  }

  static {
    declareClass(this, "flash.events::NetStatusEvent");
  }
}
