import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class ActivityEvent extends Event {
  static readonly ACTIVITY: string = "activity";

  $activating: boolean;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, activating: boolean = false) {
    super(type, bubbles, cancelable);
    this.$activating = activating;
  }

  get activating(): boolean {
    return this.$activating;
  }

  set activating(value: boolean) {
    this.$activating = !!value;
  }

  override clone(): Event {
    return new ActivityEvent(this.type, this.bubbles, this.cancelable, this.activating);
  }

  override toString(): string {
    return this.$format("ActivityEvent", "activating");
  }

  static {
    declareClass(this, "flash.events::ActivityEvent");
  }
}
