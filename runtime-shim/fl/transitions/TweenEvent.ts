import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "../../flash/events/Event.js";

export class TweenEvent extends Event {
  static readonly MOTION_CHANGE: string = "motionChange";
  static readonly MOTION_FINISH: string = "motionFinish";
  static readonly MOTION_LOOP: string = "motionLoop";
  static readonly MOTION_RESUME: string = "motionResume";
  static readonly MOTION_START: string = "motionStart";
  static readonly MOTION_STOP: string = "motionStop";

  time: number;
  position: number;

  constructor(type: string, time: number, position: number, bubbles: boolean = false, cancelable: boolean = false) {
    super(type, bubbles, cancelable);
    this.time = time ?? NaN;
    this.position = position ?? NaN;
  }

  override clone(): Event {
    return new TweenEvent(this.type, this.time, this.position, this.bubbles, this.cancelable);
  }

  static {
    declareClass(this, "fl.transitions::TweenEvent");
  }
}
