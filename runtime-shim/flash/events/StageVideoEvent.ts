import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class StageVideoEvent extends Event {
  static readonly RENDER_STATE: string = "renderState";
  static readonly RENDER_STATUS_UNAVAILABLE: string = "unavailable";
  static readonly RENDER_STATUS_SOFTWARE: string = "software";
  static readonly RENDER_STATUS_ACCELERATED: string = "accelerated";

  readonly codecInfo: string = null;
  $status: string;
  $colorSpace: string;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    status: string = null,
    colorSpace: string = null,
  ) {
    super(type, bubbles, cancelable);
    this.$status = status;
    this.$colorSpace = colorSpace;
  }

  get status(): string {
    return this.$status;
  }

  get colorSpace(): string {
    return this.$colorSpace;
  }

  static {
    declareClass(this, "flash.events::StageVideoEvent");
  }
}
