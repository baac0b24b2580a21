import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class StageVideoAvailabilityEvent extends Event {
  static readonly STAGE_VIDEO_AVAILABILITY: string = "stageVideoAvailability";

  readonly driver: string = null;
  readonly reason: string = null;
  $availability: string;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, availability: string = null) {
    super(type, bubbles, cancelable);
    this.$availability = availability;
  }

  get availability(): string {
    return this.$availability;
  }

  override clone(): Event {
    return new StageVideoAvailabilityEvent(this.type, this.bubbles, this.cancelable, this.availability);
  }

  override toString(): string {
    return this.$format("StageVideoAvailabilityEvent", "availability");
  }

  static {
    declareClass(this, "flash.events::StageVideoAvailabilityEvent");
  }
}
