import { declareClass } from "../../as3/classes/declareClass.js";
import { activePlayer } from "../../player/current.js";
import { Event } from "./Event.js";

export class TimerEvent extends Event {
  static readonly TIMER: string = "timer";
  static readonly TIMER_COMPLETE: string = "timerComplete";

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false) {
    super(type, bubbles, cancelable);
  }

  updateAfterEvent(): void {
    activePlayer()?.requestDraw?.();
  }

  override clone(): Event {
    return new TimerEvent(this.type, this.bubbles, this.cancelable);
  }

  override toString(): string {
    return this.$format("TimerEvent");
  }

  static {
    declareClass(this, "flash.events::TimerEvent");
  }
}
