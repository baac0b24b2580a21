import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class ThrottleEvent extends Event {
  static readonly THROTTLE: string = "throttle";

  $state: string;
  $targetFrameRate: number;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    state: string = null,
    targetFrameRate: number = 0,
  ) {
    super(type, bubbles, cancelable);
    this.$state = state;
    this.$targetFrameRate = targetFrameRate;
  }

  get state(): string {
    return this.$state;
  }

  get targetFrameRate(): number {
    return this.$targetFrameRate;
  }

  override clone(): Event {
    return new ThrottleEvent(this.type, this.bubbles, this.cancelable, this.state, this.targetFrameRate);
  }

  override toString(): string {
    return this.$format("ThrottleEvent", "state", "targetFrameRate");
  }

  static {
    declareClass(this, "flash.events::ThrottleEvent");
  }
}
