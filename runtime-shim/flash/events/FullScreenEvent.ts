import { declareClass } from "../../as3/classes/declareClass.js";
import type { Event } from "./Event.js";
import { ActivityEvent } from "./ActivityEvent.js";

export class FullScreenEvent extends ActivityEvent {
  static readonly FULL_SCREEN: string = "fullScreen";
  static readonly FULL_SCREEN_INTERACTIVE_ACCEPTED: string = "fullScreenInteractiveAccepted";

  $fullScreen: boolean;
  $interactive: boolean;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    fullScreen: boolean = false,
    interactive: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.$fullScreen = fullScreen;
    this.$interactive = interactive;
  }

  get fullScreen(): boolean {
    return this.$fullScreen;
  }

  get interactive(): boolean {
    return this.$interactive;
  }

  override clone(): Event {
    return new FullScreenEvent(this.type, this.bubbles, this.cancelable, this.fullScreen, this.interactive);
  }

  override toString(): string {
    return this.$format("FullScreenEvent", "fullScreen", "interactive");
  }

  static {
    declareClass(this, "flash.events::FullScreenEvent");
  }
}
