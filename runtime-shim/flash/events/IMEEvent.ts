import { declareClass } from "../../as3/classes/declareClass.js";
import type { IIMEClient } from "../text/ime/IIMEClient.js";
import type { Event } from "./Event.js";
import { TextEvent } from "./TextEvent.js";

export class IMEEvent extends TextEvent {
  static readonly IME_COMPOSITION: string = "imeComposition";
  static readonly IME_START_COMPOSITION: string = "imeStartComposition";

  $imeClient: IIMEClient;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    text: string = "",
    imeClient: IIMEClient = null,
  ) {
    super(type, bubbles, cancelable, text);
    this.$imeClient = imeClient;
  }

  override clone(): Event {
    return new IMEEvent(this.type, this.bubbles, this.cancelable, this.text, this.imeClient);
  }

  override toString(): string {
    return this.$format("IMEEvent", "text");
  }

  get imeClient(): IIMEClient {
    return this.$imeClient;
  }

  set imeClient(value: IIMEClient) {
    this.$imeClient = value ?? null;
  }

  static {
    declareClass(this, "flash.events::IMEEvent", { members: { imeClient: "accessor flash.text.ime::IIMEClient" } });
  }
}
