import type { InteractiveObject } from "../../flash/display/InteractiveObject.js";
import type { Stage } from "../../flash/display/Stage.js";
import { Event } from "../../flash/events/Event.js";
import { MouseEvent } from "../../flash/events/MouseEvent.js";
import { signal } from "../list/children.js";
import { focusByMouse } from "./focus.js";
import { pickDropTarget, pickTarget } from "./pick.js";
import { cross, localPoint, type Modifiers, moveOnStage } from "./Pointer.js";

export type MouseButton = "Left" | "Middle" | "Right";

const BUTTON_EVENTS = {
  Left: { down: "mouseDown", up: "mouseUp", click: "click" },
  Middle: { down: "middleMouseDown", up: "middleMouseUp", click: "middleClick" },
  Right: { down: "rightMouseDown", up: "rightMouseUp", click: "rightClick" },
};
const CROSSING_EVENTS = { out: "mouseOut", rollOut: "rollOut", rollOver: "rollOver", over: "mouseOver" };

/** Turns what the mouse does into Flash's events. Positions are in the viewport. */
export class MouseInput {
  /** The object under the mouse, which may be the stage. Null while the mouse is outside. */
  hovered: InteractiveObject = null;
  private readonly stage: Stage;
  private readonly keys: Modifiers;
  private readonly pressed: Record<MouseButton, InteractiveObject> = { Left: null, Middle: null, Right: null };
  private clicks = 0;

  constructor(stage: Stage, keys: Modifiers) {
    this.stage = stage;
    this.keys = keys;
  }

  /** The CSS cursor that the object under the mouse asks for, or null. */
  get cursor(): string {
    const target = this.hovered;
    if (target?.$input?.cursorAt) {
      const { x, y } = localPoint(target, this.stage.$mouse);
      const own = target.$input.cursorAt(x, y);
      if (own) return own;
    }
    for (let each = target; each; each = each.$parent as InteractiveObject) if (each.$showsHand()) return "pointer";
    return null;
  }

  move(x: number, y: number): void {
    const { $mouse: mouse } = this.stage;
    const { x: earlierX, y: earlierY } = mouse;
    const wasInside = this.hovered !== null;
    moveOnStage(mouse, this.stage, x, y);
    this.follow();
    if (wasInside && mouse.x === earlierX && mouse.y === earlierY) return;
    this.send(MouseEvent.MOUSE_MOVE, this.hovered);
    const held = this.pressed.Left;
    if (!held?.$input?.drag) return;
    const local = localPoint(held, mouse);
    held.$input.drag(local.x, local.y);
  }

  /** Looks again at what is under a mouse that hasn't moved, since the objects may have. */
  refresh(): void {
    if (this.hovered) this.follow();
  }

  /** `clicks` counts the presses of a double or triple click. */
  press(button: MouseButton, clicks: number): void {
    this.follow();
    const target = (this.pressed[button] = this.hovered);
    if (button === "Left") {
      this.clicks = clicks;
      focusByMouse(this.stage, target, this.keys.shiftKey);
      target.$showMouseState?.("down");
      const { x, y } = localPoint(target, this.stage.$mouse);
      target.$input?.press?.(x, y, clicks, this.keys.shiftKey);
    }
    this.send(BUTTON_EVENTS[button].down, target, null, true);
  }

  release(button: MouseButton): void {
    this.follow();
    const target = this.hovered;
    const held = this.pressed[button];
    const isLeft = button === "Left";
    this.pressed[button] = null;
    if (isLeft) target.$showMouseState?.("over");
    if (isLeft && held !== target) held?.$showMouseState?.("up");
    this.send(BUTTON_EVENTS[button].up, target, null, false);
    if (held === target) {
      const isDouble = isLeft && this.clicks % 2 === 0 && target.$doubleClickEnabled;
      this.send(isDouble ? MouseEvent.DOUBLE_CLICK : BUTTON_EVENTS[button].click, target, null, false);
    } else if (held && isLeft) {
      this.send(MouseEvent.RELEASE_OUTSIDE, held);
    }
    if (!isLeft || !held?.$input?.release) return;
    const { x, y } = localPoint(held, this.stage.$mouse);
    held.$input.release(x, y, held === target);
  }

  /** Positive lines scroll up. Returns whether the program had a use for it. */
  wheel(lines: number): boolean {
    this.follow();
    const target = this.hovered;
    this.send(MouseEvent.MOUSE_WHEEL, target, null, this.pressed.Left !== null, lines);
    return target.$input?.wheel?.(lines) || target.$willTrigger(MouseEvent.MOUSE_WHEEL);
  }

  /** The system took the pointer away: a held button is let go without a click. */
  cancel(): void {
    const held = this.pressed.Left;
    this.pressed.Left = null;
    if (held) this.send(MouseEvent.MOUSE_UP, this.hovered ?? this.stage);
  }

  leave(): void {
    if (!this.hovered) return;
    this.hover(null);
    signal(this.stage, Event.MOUSE_LEAVE);
  }

  send(
    type: string,
    target: InteractiveObject,
    related: InteractiveObject = null,
    buttonDown = this.pressed.Left !== null,
    delta = 0,
  ): void {
    if (!target.$willTrigger(type)) return;
    const { x, y } = localPoint(target, this.stage.$mouse);
    const { ctrlKey, altKey, shiftKey } = this.keys;
    const bubbles = type !== MouseEvent.ROLL_OVER && type !== MouseEvent.ROLL_OUT;
    target.$dispatch(new MouseEvent(type, bubbles, false, x, y, related, ctrlKey, altKey, shiftKey, buttonDown, delta));
  }

  private follow(): void {
    const { stage } = this;
    const { x, y } = stage.$mouse;
    const drag = stage.$drag;
    if (drag) {
      drag.follow();
      drag.sprite.$dropTarget = pickDropTarget(stage, x, y, drag.sprite);
    }
    this.hover(pickTarget(stage, x, y));
  }

  private hover(next: InteractiveObject): void {
    const earlier = this.hovered;
    if (next === earlier) return;
    this.hovered = next;
    const held = this.pressed.Left;
    earlier?.$showMouseState?.(earlier === held ? "over" : "up");
    next?.$showMouseState?.(next === held ? "down" : held ? "up" : "over");
    const belowStage = (object: InteractiveObject): InteractiveObject => (object === this.stage ? null : object);
    cross(belowStage(earlier), belowStage(next), (crossing, target, related) =>
      this.send(CROSSING_EVENTS[crossing], target, related),
    );
  }
}
