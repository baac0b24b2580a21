import { defineInterface, type Interface } from "../../../as3/classes/defineInterface.js";
import type { int } from "../../../as3/toplevel/int.js";
import type { Vector } from "../../../as3/toplevel/Vector.js";
import type { Rectangle } from "../../geom/Rectangle.js";
import type { CompositionAttributeRange } from "./CompositionAttributeRange.js";

export interface IIMEClient {
  readonly compositionStartIndex: int;
  readonly compositionEndIndex: int;
  readonly verticalTextLayout: boolean;
  readonly selectionAnchorIndex: int;
  readonly selectionActiveIndex: int;
  updateComposition(
    text: string,
    attributes: Vector<CompositionAttributeRange>,
    compositionStartIndex: int,
    compositionEndIndex: int,
  ): void;
  confirmComposition(text?: string, preserveSelection?: boolean): void;
  getTextBounds(startIndex: int, endIndex: int): Rectangle;
  selectRange(anchorIndex: int, activeIndex: int): void;
  getTextInRange(startIndex: int, endIndex: int): string;
}

export const IIMEClient: Interface<IIMEClient> =
  /* @__PURE__ */ defineInterface<IIMEClient>("flash.text.ime::IIMEClient");
