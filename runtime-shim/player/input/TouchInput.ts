import type { InteractiveObject } from "../../flash/display/InteractiveObject.js";
import type { Stage } from "../../flash/display/Stage.js";
import { TouchEvent } from "../../flash/events/TouchEvent.js";
import type { Drag } from "./Drag.js";
import { pickTarget } from "./pick.js";
import { cross, localPoint, type Modifiers, moveOnStage } from "./Pointer.js";

/** A finger as the device reports it. The position is in the viewport. */
export interface Contact {
  id: number;
  isPrimary: boolean;
  x: number;
  y: number;
  width: number;
  height: number;
  pressure: number;
}

/** A finger on the stage. */
export interface Touch {
  x: number;
  y: number;
  began: InteractiveObject;
  over: InteractiveObject;
  drag: Drag;
}

const CROSSING_EVENTS = { out: "touchOut", rollOut: "touchRollOut", rollOver: "touchRollOver", over: "touchOver" };

/** Turns what fingers do into Flash's touch events. */
export class TouchInput {
  private readonly stage: Stage;
  private readonly keys: Modifiers;

  constructor(stage: Stage, keys: Modifiers) {
    this.stage = stage;
    this.keys = keys;
  }

  begin(contact: Contact): void {
    const touch: Touch = { x: 0, y: 0, began: null, over: null, drag: null };
    this.stage.$touches.set(contact.id, touch);
    touch.began = this.follow(touch, contact);
    this.send(TouchEvent.TOUCH_BEGIN, touch.began, touch, contact);
  }

  move(contact: Contact): void {
    const touch = this.stage.$touches.get(contact.id);
    if (touch) this.send(TouchEvent.TOUCH_MOVE, this.follow(touch, contact), touch, contact);
  }

  end(contact: Contact, cancelled: boolean): void {
    const touch = this.stage.$touches.get(contact.id);
    if (!touch) return;
    const target = this.follow(touch, contact);
    this.send(TouchEvent.TOUCH_END, target, touch, contact);
    if (target === touch.began && !cancelled) this.send(TouchEvent.TOUCH_TAP, target, touch, contact);
    this.hover(null, touch, contact);
    this.stage.$touches.delete(contact.id);
  }

  private follow(touch: Touch, contact: Contact): InteractiveObject {
    moveOnStage(touch, this.stage, contact.x, contact.y);
    touch.drag?.follow();
    const target = pickTarget(this.stage, touch.x, touch.y);
    this.hover(target === this.stage ? null : target, touch, contact);
    return target;
  }

  private hover(next: InteractiveObject, touch: Touch, contact: Contact): void {
    const earlier = touch.over;
    if (next === earlier) return;
    touch.over = next;
    cross(earlier, next, (crossing, target, related) =>
      this.send(CROSSING_EVENTS[crossing], target, touch, contact, related),
    );
  }

  private send(
    type: string,
    target: InteractiveObject,
    touch: Touch,
    contact: Contact,
    related: InteractiveObject = null,
  ): void {
    const { x, y } = localPoint(target, touch);
    const { ctrlKey, altKey, shiftKey } = this.keys;
    const { id, isPrimary, width, height, pressure } = contact;
    const bubbles = type !== TouchEvent.TOUCH_ROLL_OVER && type !== TouchEvent.TOUCH_ROLL_OUT;
    target.$dispatch(
      new TouchEvent(
        type,
        bubbles,
        false,
        id,
        isPrimary,
        x,
        y,
        width,
        height,
        pressure,
        related,
        ctrlKey,
        altKey,
        shiftKey,
      ),
    );
  }
}
