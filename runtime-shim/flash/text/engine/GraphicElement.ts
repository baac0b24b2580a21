import { declareClass } from "../../../as3/classes/declareClass.js";
import { cast } from "../../../as3/typeTests.js";
import { DisplayObject } from "../../display/DisplayObject.js";
import type { EventDispatcher } from "../../events/EventDispatcher.js";
import { ContentElement } from "./ContentElement.js";
import type { ElementFormat } from "./ElementFormat.js";

export class GraphicElement extends ContentElement {
  $graphic: DisplayObject;
  $elementWidth: number;
  $elementHeight: number;

  constructor(
    graphic: DisplayObject = null,
    elementWidth: number = 15,
    elementHeight: number = 15,
    elementFormat: ElementFormat = null,
    eventMirror: EventDispatcher = null,
    textRotation: string = "rotate0",
  ) {
    super(elementFormat, eventMirror, textRotation);
    this.$graphic = graphic;
    this.$elementWidth = elementWidth;
    this.$elementHeight = elementHeight;
  }

  get graphic(): DisplayObject {
    return this.$graphic;
  }

  set graphic(value: DisplayObject) {
    this.$graphic = cast(value, DisplayObject);
  }

  get elementWidth(): number {
    return this.$elementWidth;
  }

  set elementWidth(value: number) {
    this.$elementWidth = +value;
  }

  get elementHeight(): number {
    return this.$elementHeight;
  }

  set elementHeight(value: number) {
    this.$elementHeight = +value;
  }

  override $rawText(): string {
    return String.fromCharCode(ContentElement.GRAPHIC_ELEMENT);
  }

  static {
    declareClass(this, "flash.text.engine::GraphicElement", { final: true });
  }
}
