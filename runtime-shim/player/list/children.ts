import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { Event } from "../../flash/events/Event.js";

/** Puts a child in a list, without events. */
export function link(parent: DisplayObject, child: DisplayObject, index: number): void {
  if (index >= parent.$children.length) parent.$children.push(child);
  else parent.$children.splice(index, 0, child);
  child.$parent = parent;
  child.$version++;
}

/** Takes a child out of its parent's list, without events. */
export function unlink(child: DisplayObject): void {
  const parent = child.$parent;
  if (!parent) return;
  parent.$children.splice(parent.$children.indexOf(child), 1);
  if (child.$node) parent.$node?.vacate(child.$node);
  child.$parent = null;
}

/** Adds a child with Flash's events. One that is there already only changes its depth. */
export function insertChild(parent: DisplayObject, child: DisplayObject, index: number): void {
  const isNew = child.$parent !== parent;
  if (isNew && child.$parent) removeFromParent(child);
  unlink(child);
  link(parent, child, index);
  if (child.$slot) Object.assign(child.$slot, { isLoose: true, isRetired: false });
  if (!isNew) return;
  const onStage = parent.$stage() !== null;
  signal(child, Event.ADDED, true);
  if (onStage && child.$stage()) signalTree(child, Event.ADDED_TO_STAGE);
}

const leaving = new Set<DisplayObject>();

/** Removes a child with Flash's events, which come while it is still in place. */
export function removeFromParent(child: DisplayObject): void {
  const parent = child.$parent;
  // A listener that removes the child again would otherwise recurse without end.
  if (!leaving.has(child)) {
    leaving.add(child);
    signal(child, Event.REMOVED, true);
    if (child.$stage()) signalTree(child, Event.REMOVED_FROM_STAGE);
    leaving.delete(child);
  }
  if (child.$parent !== parent) return;
  const stage = child.$stage();
  child.$slot?.vacate();
  unlink(child);
  if (stage?.$focus && isWithin(stage.$focus, child)) stage.$setFocus(null, "code");
}

export function isWithin(object: DisplayObject, ancestor: DisplayObject): boolean {
  for (let each = object; each; each = each.$parent) if (each === ancestor) return true;
  return false;
}

/** Dispatches a plain event, if anyone could hear it. */
export function signal(target: DisplayObject, type: string, bubbles = false): void {
  if (target.$willTrigger(type)) target.$dispatch(new Event(type, bubbles));
}

export function signalTree(top: DisplayObject, type: string): void {
  signal(top, type);
  if (!top.$children?.length) return;
  for (const child of top.$children.slice()) if (child.$parent === top) signalTree(child, type);
}
