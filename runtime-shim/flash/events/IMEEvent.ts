import { declareClass } from "../../as3/classes/declareClass.js";
import type { Event } from "./Event.js";
import { TextEvent } from "./TextEvent.js";

/** @missing imeClient */
export class IMEEvent extends TextEvent {
  static readonly IME_COMPOSITION: string = "imeComposition";
  static readonly IME_START_COMPOSITION: string = "imeStartComposition";

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    text: string = "",
    _imeClient: any = null,
  ) {
    super(type, bubbles, cancelable, text);
  }

  override clone(): Event {
    return new IMEEvent(this.type, this.bubbles, this.cancelable, this.text);
  }

  override toString(): string {
    return this.$format("IMEEvent", "text");
  }

  static {
    declareClass(this, "flash.events::IMEEvent");
  }
}
