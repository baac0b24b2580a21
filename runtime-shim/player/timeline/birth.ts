/** Runs the constructors of what art has placed. */
import { setProperty } from "../../as3/properties/access.js";
import type { Bitmap } from "../../flash/display/Bitmap.js";
import { BitmapData } from "../../flash/display/BitmapData.js";
import { DisplayObject } from "../../flash/display/DisplayObject.js";
import { MovieClip } from "../../flash/display/MovieClip.js";
import type { SimpleButton } from "../../flash/display/SimpleButton.js";
import type { Sprite } from "../../flash/display/Sprite.js";
import { Event } from "../../flash/events/Event.js";
import { signal } from "../list/children.js";
import { constructRoot } from "../list/rootUnderConstruction.js";
import { fillButton } from "./buttons.js";
import type { Slot } from "./Slot.js";
import { Timeline } from "./Timeline.js";
import { currentTimelines } from "./Timelines.js";

/** What an object takes over from its stand-in, besides its matrix and its place in the list. */
const HANDED_OVER = [
  "$name",
  "$slot",
  "$alpha",
  "$color",
  "$visible",
  "$blendMode",
  "$filters",
  "$cacheAsBitmap",
  "$opaqueBackground",
  "$scale9Grid",
  "$drawing",
] as const;

/** The stand-in of each object whose constructor has yet to take over its content. */
const standIns = new WeakMap<DisplayObject, DisplayObject>();

/** Constructs a placed object, and tells its parent. */
export function bear(slot: Slot): void {
  if (!slot.isUnborn || slot.isRetired) return;
  slot.isUnborn = false;
  const timelines = currentTimelines();
  timelines.attempt(() => construct(slot));
  const { object } = slot;
  const parent = object.$parent;
  if (!parent?.$isContainer() || !slot.depths) return;
  signal(object, Event.ADDED, true);
  if (object.$stage()) signal(object, Event.ADDED_TO_STAGE);
  timelines.attempt(() => setField(parent, slot));
}

function construct(slot: Slot): void {
  const { library, id } = slot;
  const character = library.characters[id];
  const type = library.classOf(id);
  if (type?.prototype instanceof DisplayObject) {
    const standIn = slot.object;
    constructRoot(type, (object) => takeOver(object, standIn));
  } else if (character.kind === "button") {
    fillButton(slot.object as SimpleButton, library, character);
  } else if (type?.prototype instanceof BitmapData) {
    // Flash passes these whatever the size.
    (slot.object as Bitmap).$take(new type(1, 1));
  }
  constructChildren(slot.object);
}

function takeOver(object: DisplayObject, standIn: DisplayObject): void {
  for (const key of HANDED_OVER) (object as any)[key] = standIn[key];
  Object.assign(object.$matrix, standIn.$matrix);
  const { $parent: parent, $slot: slot } = standIn;
  const index = parent?.$children.indexOf(standIn) ?? -1;
  if (index >= 0) parent.$children[index] = object;
  if (standIn.$node) parent?.$node?.vacate(standIn.$node);
  object.$parent = parent;
  slot.object = object;
  slot.depths?.replaced();
  standIns.set(object, standIn);
}

/** Moves the timeline and children of a sprite's stand-in to the sprite. Null if it had no stand-in. */
export function inheritTimeline(sprite: Sprite): Timeline {
  const timeline = (standIns.get(sprite) as Sprite)?.$playhead as Timeline;
  if (!timeline) return null;
  standIns.delete(sprite);
  sprite.$children = timeline.owner.$children;
  sprite.$playhead = timeline;
  timeline.owner = sprite;
  for (const child of sprite.$children) child.$parent = sprite;
  timeline.depths.replaced();
  if (!(sprite instanceof MovieClip)) timeline.setPlaying(false);
  return timeline;
}

/** Constructs the children on a symbol's first frame, unless that has been done. Flash does it in `super()`. */
export function constructChildren(object: DisplayObject): void {
  const timeline = (object as Sprite).$playhead;
  if (!(timeline instanceof Timeline) || !timeline.isConstructing) return;
  // A child's constructor may change the list, or send its parent to another frame.
  const isWaiting = ({ $slot: slot }: DisplayObject): boolean => slot?.isUnborn === true;
  while (object.$children.some(isWaiting)) for (const child of object.$children.filter(isWaiting)) bear(child.$slot);
  timeline.isConstructing = false;
}

/** Stores a named child in its parent's property. */
export function setField(parent: any, { field, object }: Slot): void {
  if (field === null) return;
  // A compiled field doesn't exist until `super()` has returned, and a sealed class would refuse it.
  if (field in parent) setProperty(parent, field, object);
  else parent[field] = object;
}

/** Empties the property of a child that its timeline has removed, whatever code has put there since. */
export function clearField(parent: any, { field }: Slot): void {
  if (field === null) return;
  try {
    if (parent[field] != null) parent[field] = null;
  } catch {
    // Flash swallows what an accessor throws here.
  }
}
