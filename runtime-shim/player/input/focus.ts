import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { DisplayObjectContainer } from "../../flash/display/DisplayObjectContainer.js";
import { InteractiveObject } from "../../flash/display/InteractiveObject.js";
import type { Stage } from "../../flash/display/Stage.js";
import { FocusEvent } from "../../flash/events/FocusEvent.js";
import type { Bounds } from "../Bounds.js";
import { TWIPS_PER_PIXEL } from "../units.js";

/** In the automatic tab order, a pixel down counts as much as this many across. */
const ROW_WEIGHT = 6;

/** Moves the focus for a press on `target`, unless a listener prevents it. */
export function focusByMouse(stage: Stage, target: InteractiveObject, shiftKey: boolean): void {
  const pressed = target === stage ? null : target;
  stage.$focusMayShow = false;
  if (pressed === stage.$focus) return;
  const change = new FocusEvent(FocusEvent.MOUSE_FOCUS_CHANGE, true, true, pressed, shiftKey);
  if ((stage.$focus ?? stage).$dispatch(change))
    stage.$setFocus(pressed?.$input || pressed?.$takesTab() ? pressed : null, "mouse");
}

/** Moves the focus for Tab. Returns false when nothing can take it. */
export function focusByTab(stage: Stage, backwards: boolean): boolean {
  const order = tabOrder(stage);
  if (backwards) order.reverse();
  const next = order[(order.indexOf(stage.$focus) + 1) % order.length];
  if (next) focusByKey(stage, next, backwards, 9);
  return next !== undefined;
}

/** Moves the focus to the nearest object in an arrow key's direction. Those straight ahead come first. */
export function focusByArrow(stage: Stage, keyCode: number, shiftKey: boolean): void {
  const vertical = keyCode % 2 === 0;
  const sign = keyCode >= 39 ? 1 : -1;
  const spans = (box: Bounds): [along: number[], across: number[]] => {
    const xs = [box.xMin, box.xMax];
    const ys = [box.yMin, box.yMax];
    return [(vertical ? ys : xs).map((value) => value * sign).sort((p, q) => p - q), vertical ? xs : ys];
  };
  const [along, across] = spans(stage.$focus.$highlightBounds());
  const candidates = tabStops(stage, []).flatMap((object) => {
    const [otherAlong, otherAcross] = spans(object.$highlightBounds());
    if (!(otherAlong[1] > along[1])) return [];
    const aside = Math.max(0, otherAcross[0] - across[1], across[0] - otherAcross[1]);
    return [{ object, rank: Math.sign(aside), distance: Math.hypot(otherAlong[0] - along[0], aside) }];
  });
  const [nearest] = candidates.sort((p, q) => p.rank - q.rank || p.distance - q.distance);
  if (nearest) focusByKey(stage, nearest.object, shiftKey, keyCode);
}

function focusByKey(stage: Stage, next: InteractiveObject, shiftKey: boolean, keyCode: number): void {
  const change = new FocusEvent(FocusEvent.KEY_FOCUS_CHANGE, true, true, next, shiftKey, keyCode);
  if ((stage.$focus ?? stage).$dispatch(change)) stage.$setFocus(next, "key");
}

function tabOrder(stage: Stage): InteractiveObject[] {
  const stops = tabStops(stage, []);
  const numbered = stops.filter((object) => object.$tabIndex >= 0);
  if (numbered.length > 0) return numbered.sort((p, q) => p.$tabIndex - q.$tabIndex);

  // Of several objects with the same position in the order, Flash visits only the first.
  const byPosition = new Map<number, InteractiveObject>();
  for (const object of stops) {
    const { xMin, yMin, isEmpty } = object.$highlightBounds();
    const position = isEmpty ? Number.MAX_VALUE : Math.round((yMin * ROW_WEIGHT + xMin) * TWIPS_PER_PIXEL);
    if (!byPosition.has(position)) byPosition.set(position, object);
  }
  return [...byPosition].sort(([p], [q]) => p - q).map(([, object]) => object);
}

function tabStops(parent: DisplayObject, found: InteractiveObject[]): InteractiveObject[] {
  if (!parent.$isContainer() || !(parent as DisplayObjectContainer).$tabChildren) return found;
  for (const child of parent.$children) {
    if (!child.$visible || !(child instanceof InteractiveObject)) continue;
    if (child.$takesTab() && !child.$loaderInfo && (child.$input?.isEditable?.() ?? true)) found.push(child);
    tabStops(child, found);
  }
  return found;
}
