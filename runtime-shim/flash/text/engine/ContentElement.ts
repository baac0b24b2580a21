import { declareClass } from "../../../as3/classes/declareClass.js";
import type { uint } from "../../../as3/toplevel/uint.js";
import { cast } from "../../../as3/typeTests.js";
import { notConstructible, oneOf } from "../../../player/arguments.js";
import { ROTATIONS } from "../../../player/text/engineValues.js";
import { EventDispatcher } from "../../events/EventDispatcher.js";
import { ElementFormat } from "./ElementFormat.js";
import type { GroupElement } from "./GroupElement.js";

/** @missing textBlock, textBlockBeginIndex */
export class ContentElement {
  static readonly GRAPHIC_ELEMENT: uint = 0xfdef;

  userData: any = undefined;
  $elementFormat: ElementFormat;
  $eventMirror: EventDispatcher;
  $textRotation: string;
  $groupElement: GroupElement = null;

  constructor(
    elementFormat: ElementFormat = null,
    eventMirror: EventDispatcher = null,
    textRotation: string = "rotate0",
  ) {
    if (new.target === ContentElement) throw notConstructible(ContentElement);
    this.elementFormat = elementFormat;
    this.eventMirror = eventMirror;
    this.textRotation = textRotation;
  }

  get elementFormat(): ElementFormat {
    return this.$elementFormat;
  }

  set elementFormat(value: ElementFormat) {
    this.$elementFormat = cast(value, ElementFormat);
    if (value && !value.locked) value.locked = true;
  }

  get eventMirror(): EventDispatcher {
    return this.$eventMirror;
  }

  set eventMirror(value: EventDispatcher) {
    this.$eventMirror = cast(value, EventDispatcher);
  }

  get textRotation(): string {
    return this.$textRotation;
  }

  set textRotation(value: string) {
    this.$textRotation = oneOf(value, ROTATIONS.slice(0, -1), "textRotation");
  }

  get groupElement(): GroupElement {
    return this.$groupElement;
  }

  get text(): string {
    return this.$rawText()?.replaceAll("\ufdef", "") ?? null;
  }

  get rawText(): string {
    return this.$rawText();
  }

  $rawText(): string {
    return null;
  }

  static {
    declareClass(this, "flash.text.engine::ContentElement");
  }
}
