/** What a timeline shows in one frame. As in a published SWF, a graphic symbol's contents stand in its place. */
import type { Place } from "../../../../runtime-shim/player/art/model.js";
import { MAX_NESTING } from "../../../project/fla/limits.js";
import { ancestorsOf, tooDeep, type Layer, type Timeline } from "../../../project/fla/timelines.js";
import { numberOf, type XmlElement } from "../../../project/fla/xml.js";
import { PLAIN, seenThrough, type Look } from "./appearance.js";
import type { Conversion } from "./Conversion.js";

export interface Shown {
  /** Sorts from the back, and stays the same for as long as the object lasts. */
  readonly order: string;
  readonly id: number;
  readonly name?: string;
  readonly isInstance?: boolean;
  readonly look: Look;
  /** Set on a mask: it covers what sorts between its own order and this. */
  readonly masksUntil?: string;
}

/** Two characters that sort as the number does. */
function step(rank: number): string {
  return String.fromCharCode(rank >>> 16, rank & 0xffff);
}

/** `isHitArea` replaces movie clips by their first frames too, as Flash does in a button's hit state. */
export function displayList(
  timeline: Timeline,
  frame: number,
  conversion: Conversion,
  isHitArea = false,
  nesting = 0,
): Shown[] {
  if (nesting > MAX_NESTING) throw tooDeep("graphic symbols");
  const { layers } = timeline;
  const shown: Shown[] = [];
  // A mask layer lies above those that it covers, but its child must lie below theirs.
  const lowestCovered = new Map<Layer, number>();
  conversion.spend(layers.length);
  for (const [rank, layer] of layers.toReversed().entries()) {
    const mask = ancestorsOf(layer).find(({ type }) => type === "mask");
    if (mask && !lowestCovered.has(mask)) lowestCovered.set(mask, rank);
    if (!layer.isPublished) continue;
    const own = contentsOf(layer, frame, conversion, isHitArea, nesting);
    const covered = lowestCovered.get(layer);
    if (covered === undefined) {
      for (const each of own) shown.push(within(step(rank * 2 + 1), each));
    } else if (own.length > 0) {
      const child = own.length === 1 ? own[0] : { id: groupOf(own, conversion), look: PLAIN, isInstance: true };
      shown.push({ ...child, order: step(covered * 2), masksUntil: step(rank * 2) });
    }
  }
  return shown;
}

function within(prefix: string, shown: Shown): Shown {
  return { ...shown, order: prefix + shown.order, masksUntil: shown.masksUntil && prefix + shown.masksUntil };
}

function contentsOf(layer: Layer, frame: number, conversion: Conversion, isHitArea: boolean, nesting: number): Shown[] {
  const { pieces, framesIn } = conversion.trackOf(layer).at(frame);
  conversion.spend(pieces.length);
  return pieces.flatMap(({ slot, id, symbol, name, isInstance, lookAt }): Shown[] => {
    const order = step(slot.rank);
    const look = lookAt(framesIn);
    if (id !== undefined && !(isHitArea && symbol)) return [{ order, id, name, isInstance, look }];
    const [timeline] = symbol!.item.scenes;
    if (!timeline) return [];
    const inner = displayList(
      timeline,
      graphicFrame(symbol!.instance, framesIn, timeline.frameCount),
      conversion,
      isHitArea,
      nesting + 1,
    );
    conversion.spend(inner.length);
    return inner.map((each) => within(order, { ...each, look: seenThrough(each.look, look) }));
  });
}

function graphicFrame(instance: XmlElement, framesIn: number, frameCount: number): number {
  const { loop = "single frame" } = instance.attributes;
  const first = Math.max(0, Math.floor(numberOf(instance, "firstFrame")));
  const frame = loop === "single frame" ? first : loop.endsWith("reverse") ? first - framesIn : first + framesIn;
  if (loop.startsWith("loop")) return ((frame % frameCount) + frameCount) % frameCount;
  return Math.max(0, Math.min(frame, frameCount - 1));
}

/** A mask is one child, so several objects go into a clip. */
function groupOf(members: readonly Shown[], conversion: Conversion): number {
  const place = members.map(({ id, look }, at): Place => ({ depth: at + 1, id, matrix: look.matrix }));
  return conversion.add({ kind: "clip", frameCount: 1, frames: { 1: { place } } });
}
