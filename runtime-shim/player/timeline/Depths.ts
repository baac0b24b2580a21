import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import { link, removeFromParent, unlink } from "../list/children.js";
import { applyAppearance, BLANK_APPEARANCE } from "./appearance.js";
import { clearField } from "./birth.js";
import type { Change, Changes } from "./changes.js";
import { canRedraw, placeCharacter, redraw } from "./placing.js";
import type { Slot } from "./Slot.js";
import type { Timeline } from "./Timeline.js";

/** The children that a timeline has placed, by depth. Code may add others among them, and take these away. */
export class Depths {
  private readonly timeline: Timeline;
  private readonly slots = new Map<number, Slot>();
  private highest = -Infinity;
  private hasMasks = false;

  constructor(timeline: Timeline) {
    this.timeline = timeline;
  }

  clear(depths: readonly number[]): void {
    for (const depth of depths) this.remove(this.slots.get(depth));
  }

  /** Plays frames forward, once their removals are done. */
  apply({ placed }: Changes): void {
    for (const change of placed.values()) {
      const slot = this.slots.get(change.depth);
      if (!slot && change.born) this.add(change);
      else if (slot && !change.born) this.update(slot, change);
    }
    if (this.hasMasks && placed.size > 0) this.assignMasks();
  }

  /** Goes back to a frame. `placed` is all that it holds. The children that it shares with the present one stay. */
  rewind({ placed }: Changes, frame: number): void {
    const stays = ({ depth, born, id, ratio }: Slot): boolean => {
      const wanted = placed.get(depth);
      return !!wanted && (wanted.id ?? id) === id && (born <= frame || (wanted.ratio ?? 0) === ratio);
    };
    const leaving = [...this.slots.values()].filter((slot) => !stays(slot));
    for (const slot of leaving.sort((first, second) => first.depth - second.depth)) this.remove(slot);
    for (const change of placed.values()) {
      const slot = this.slots.get(change.depth);
      if (slot) this.update(Object.assign(slot, { born: change.born }), { ...BLANK_APPEARANCE, ...change });
      else this.add(change);
    }
    if (this.hasMasks) this.assignMasks();
  }

  /** Forgets a child. */
  release(slot: Slot): void {
    this.slots.delete(slot.depth);
    slot.depths = null;
    if (!this.hasMasks) return;
    this.setMask(slot.object, null);
    if (slot.clipDepth > 0) {
      slot.object.$maskee = null;
      this.assignMasks();
    }
  }

  private add(change: Change): void {
    const { owner, library, timelines } = this.timeline;
    const slot = placeCharacter(library, change);
    if (!slot) return;
    const { depth, born, clipDepth = 0 } = change;
    link(owner, slot.object, this.indexFor(depth));
    this.slots.set(depth, Object.assign(slot, { depths: this, depth, born, clipDepth }));
    this.highest = Math.max(this.highest, depth);
    this.hasMasks ||= clipDepth > 0;
    if (!this.timeline.isConstructing) timelines.requestBirth(slot);
  }

  /** Just below the next child of the timeline's, or else on top. */
  private indexFor(depth: number): number {
    const children = this.timeline.owner.$children;
    if (depth > this.highest) return children.length;
    const at = children.findIndex(({ $slot: slot }) => slot?.depths === this && !slot.isLoose && slot.depth > depth);
    return at < 0 ? children.length : at;
  }

  private update(slot: Slot, change: Change): void {
    const { library } = this.timeline;
    const { id = slot.id, ratio = slot.ratio } = change;
    const isNewArt = id !== slot.id && canRedraw(library, slot.id, id);
    if (isNewArt) slot.id = id;
    if (isNewArt || ratio !== slot.ratio) redraw(slot.object, library, slot.id, ratio);
    slot.ratio = ratio;
    applyAppearance(slot.object, change);
  }

  private remove(slot: Slot): void {
    if (slot?.depths !== this) return;
    const { object } = slot;
    if (slot.isLoose) return this.release(slot);
    if (slot.isUnborn) {
      this.release(slot);
      unlink(object);
    } else {
      removeFromParent(object);
      clearField(this.timeline.owner, slot);
    }
    slot.isRetired = true;
  }

  /** Gives each child the innermost mask whose depths it is in. */
  private assignMasks(): void {
    const { owner } = this.timeline;
    const open: Slot[] = [];
    for (const child of owner.$children) {
      const slot = child.$slot?.depths === this ? child.$slot : null;
      while (slot && open.at(-1)?.clipDepth < slot.depth) open.pop();
      if (slot) this.setMask(child, open.at(-1)?.object ?? null);
      if (!(slot?.clipDepth > 0)) continue;
      child.$maskee = owner;
      open.push(slot);
    }
  }

  /** Called when a stand-in has given way. */
  replaced(): void {
    if (this.hasMasks) this.assignMasks();
  }

  /** A mask that code gave the child takes precedence. */
  private setMask(child: DisplayObject, mask: DisplayObject): void {
    if (child.$mask === mask || child.$mask?.$maskee === child) return;
    child.$mask = mask;
    child.$version++;
  }
}
