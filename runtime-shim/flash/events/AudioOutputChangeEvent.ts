import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class AudioOutputChangeEvent extends Event {
  static readonly AUDIO_OUTPUT_CHANGE: string = "audioOutputChange";

  $reason: string;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, reason: string = null) {
    super(type, bubbles, cancelable);
    this.$reason = reason;
  }

  get reason(): string {
    return this.$reason;
  }

  static {
    declareClass(this, "flash.events::AudioOutputChangeEvent");
  }
}
