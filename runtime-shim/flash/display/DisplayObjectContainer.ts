import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import { notConstructible, required } from "../../player/arguments.js";
import { insertChild, isWithin, removeFromParent, signal } from "../../player/list/children.js";
import { Probe } from "../../player/list/hitTest.js";
import { Event } from "../events/Event.js";
import type { Point } from "../geom/Point.js";
import type { DisplayObject } from "./DisplayObject.js";
import { InteractiveObject } from "./InteractiveObject.js";

const LAST_CHILD = 0x7fffffff;

/** A timeline places a child before it constructs it, and code finds null there meanwhile. */
function ifBorn(child: DisplayObject): DisplayObject {
  return child && !child.$slot?.isUnborn ? child : null;
}

/** @missing textSnapshot */
export class DisplayObjectContainer extends InteractiveObject {
  $mouseChildren = true;
  $tabChildren = true;

  constructor() {
    super();
    if (new.target === DisplayObjectContainer) throw notConstructible(new.target);
    this.$children = [];
  }

  get numChildren(): int {
    return this.$children.length;
  }

  get mouseChildren(): boolean {
    return this.$mouseChildren;
  }

  set mouseChildren(value: boolean) {
    this.$mouseChildren = !!value;
  }

  get tabChildren(): boolean {
    return this.$tabChildren;
  }

  set tabChildren(value: boolean) {
    if (this.$tabChildren === !!value) return;
    this.$tabChildren = !!value;
    signal(this, Event.TAB_CHILDREN_CHANGE, true);
  }

  addChild(child: DisplayObject): DisplayObject {
    return this.$add(child, this.$children.length);
  }

  addChildAt(child: DisplayObject, index: int): DisplayObject {
    return this.$add(child, index | 0);
  }

  removeChild(child: DisplayObject): DisplayObject {
    removeFromParent(this.$ownChild(child));
    return child;
  }

  removeChildAt(index: int): DisplayObject {
    const child = this.$childAt(index);
    removeFromParent(child);
    return child;
  }

  removeChildren(beginIndex: int = 0, endIndex: int = 0x7fffffff): void {
    const count = this.$children.length;
    if (count === 0 && beginIndex === 0 && endIndex === LAST_CHILD) return;
    const last = endIndex === LAST_CHILD ? count - 1 : endIndex;
    if (beginIndex < 0 || beginIndex > last || last >= count) throw flashError(2006);
    for (const child of this.$children.slice(beginIndex, last + 1)) if (child.$parent === this) removeFromParent(child);
  }

  getChildAt(index: int): DisplayObject {
    return ifBorn(this.$childAt(index));
  }

  getChildByName(name: string): DisplayObject {
    required(name, "name");
    return ifBorn(this.$children.find((child) => child.$fullName() === name));
  }

  getChildIndex(child: DisplayObject): int {
    return this.$children.indexOf(this.$ownChild(child));
  }

  setChildIndex(child: DisplayObject, index: int): void {
    required(child, "child");
    this.$childAt(index);
    insertChild(this, this.$ownChild(child), index | 0);
  }

  swapChildren(child1: DisplayObject, child2: DisplayObject): void {
    this.$swap(this.$children.indexOf(this.$ownChild(child1)), this.$children.indexOf(this.$ownChild(child2)));
  }

  swapChildrenAt(index1: int, index2: int): void {
    this.$swap(index1 | 0, index2 | 0);
  }

  contains(child: DisplayObject): boolean {
    return isWithin(required(child, "child"), this);
  }

  getObjectsUnderPoint(point: Point): any[] {
    const found: DisplayObject[] = [];
    const probe = new Probe(required(point, "point").x, point.y).moveTo(this);
    probe.collect(this, probe.x, probe.y, found);
    return found;
  }

  areInaccessibleObjectsUnderPoint(_point: Point): boolean {
    return false;
  }

  stopAllMovieClips(): void {
    this.$stopTimelines();
  }

  $stopTimelines(): void {
    for (const child of this.$children) if (child instanceof DisplayObjectContainer) child.$stopTimelines();
  }

  $add(child: DisplayObject, index: int): DisplayObject {
    required(child, "child");
    if (child.$stage() === child) throw flashError(3783);
    if (child === this) throw flashError(2024);
    if (isWithin(this, child)) throw flashError(2150);
    if (index < 0 || index > this.$children.length) throw flashError(2006);
    insertChild(this, child, index);
    return child;
  }

  $childAt(index: int): DisplayObject {
    const child = this.$children[index | 0];
    if (!child) throw flashError(2006);
    return child;
  }

  $ownChild(child: DisplayObject): DisplayObject {
    if (required(child, "child").$parent !== this) throw flashError(2025);
    return child;
  }

  $swap(first: int, second: int): void {
    const one = this.$childAt(first);
    const other = this.$childAt(second);
    this.$children[first] = other;
    this.$children[second] = one;
    for (const child of [one, other]) {
      child.$version++;
      if (child.$slot) child.$slot.isLoose = true;
    }
  }

  override $isContainer(): boolean {
    return true;
  }

  static {
    declareClass(this, "flash.display::DisplayObjectContainer");
  }
}
