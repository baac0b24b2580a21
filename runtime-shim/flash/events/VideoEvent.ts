import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class VideoEvent extends Event {
  static readonly RENDER_STATE: string = "renderState";
  static readonly RENDER_STATUS_UNAVAILABLE: string = "unavailable";
  static readonly RENDER_STATUS_SOFTWARE: string = "software";
  static readonly RENDER_STATUS_ACCELERATED: string = "accelerated";

  readonly codecInfo: string = null;
  $status: string;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, status: string = null) {
    super(type, bubbles, cancelable);
    this.$status = status;
  }

  get status(): string {
    return this.$status;
  }

  static {
    declareClass(this, "flash.events::VideoEvent");
  }
}
