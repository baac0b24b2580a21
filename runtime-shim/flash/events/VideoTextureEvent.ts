import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class VideoTextureEvent extends Event {
  static readonly RENDER_STATE: string = "renderState";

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
    declareClass(this, "flash.events::VideoTextureEvent");
  }
}
