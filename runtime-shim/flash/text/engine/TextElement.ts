import { declareClass } from "../../../as3/classes/declareClass.js";
import { coerceString } from "../../../as3/conversions.js";
import { flashError } from "../../../as3/errors/flashError.js";
import type { int } from "../../../as3/toplevel/int.js";
import type { EventDispatcher } from "../../events/EventDispatcher.js";
import { ContentElement } from "./ContentElement.js";
import type { ElementFormat } from "./ElementFormat.js";

export class TextElement extends ContentElement {
  $text: string;

  constructor(
    text: string = null,
    elementFormat: ElementFormat = null,
    eventMirror: EventDispatcher = null,
    textRotation: string = "rotate0",
  ) {
    super(elementFormat, eventMirror, textRotation);
    this.$text = text;
  }

  override get text(): string {
    return this.$text;
  }

  override set text(value: string) {
    this.$text = coerceString(value);
  }

  replaceText(beginIndex: int, endIndex: int, newText: string): void {
    const text = this.$text ?? "";
    if (Math.min(beginIndex, endIndex) < 0 || Math.max(beginIndex, endIndex) > text.length) throw flashError(2006);
    this.$text = text.slice(0, beginIndex) + (newText ?? "") + text.slice(endIndex);
  }

  override $rawText(): string {
    return this.$text;
  }

  static {
    declareClass(this, "flash.text.engine::TextElement", { final: true });
  }
}
