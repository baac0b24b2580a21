import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { Event } from "./Event.js";

export class TextEvent extends Event {
  static readonly LINK: string = "link";
  static readonly TEXT_INPUT: string = "textInput";

  $text: string;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, text: string = "") {
    super(type, bubbles, cancelable);
    this.$text = text;
  }

  get text(): string {
    return this.$text;
  }

  set text(value: string) {
    this.$text = coerceString(value);
  }

  override clone(): Event {
    return new TextEvent(this.type, this.bubbles, this.cancelable, this.text);
  }

  override toString(): string {
    return this.$format("TextEvent", "text");
  }

  static {
    declareClass(this, "flash.events::TextEvent");
  }
}
