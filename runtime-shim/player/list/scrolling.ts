import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { Bounds } from "../Bounds.js";
import { activePlayer } from "../current.js";

const waiting = new Set<DisplayObject>();

/** As in Flash, a scrollRect changes an object's size and coordinates only at the next drawing. */
export function setScrollRect(object: DisplayObject, rectangle: Bounds): void {
  object.$nextScrollRect = rectangle;
  waiting.add(object);
  if (!activePlayer()) applyScrollRects();
}

export function applyScrollRects(): void {
  if (waiting.size === 0) return;
  for (const object of waiting) {
    object.$scrollRect = object.$nextScrollRect;
    object.$version++;
    object.$invalidate();
  }
  waiting.clear();
}
