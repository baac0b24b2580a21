import { Devices } from "../../player/input/Devices.js";
import { Input } from "../../player/input/Input.js";
import type { MouseButton } from "../../player/input/MouseInput.js";
import type { Contact } from "../../player/input/TouchInput.js";
import { readModifiers } from "./keyboard.js";
import type { View } from "./View.js";

const BUTTONS: MouseButton[] = ["Left", "Middle", "Right"];
/** Each button's bit in `PointerEvent.buttons`. */
const BUTTON_BITS = [1, 4, 2];
const DOUBLE_CLICK_TIME = 500;
const DOUBLE_CLICK_DISTANCE = 4;
/** A notch of the wheel is about 100 pixels in a browser, and 3 lines in Flash. */
const PIXELS_PER_LINE = 35;

/** Passes a view's mouse, pen and touch events to its program. */
export function listenToPointer(view: View): void {
  const { canvas, player } = view;
  const { mouse } = player.service(Input);
  const devices = player.service(Devices);
  let lastPress = { time: -Infinity, x: 0, y: 0, clicks: 0 };
  let wheelRest = 0;

  const isTouchPoint = (event: PointerEvent): boolean => event.pointerType === "touch" && devices.touch !== null;
  const isMouse = (event: PointerEvent): boolean =>
    event.isPrimary && (!isTouchPoint(event) || devices.mapTouchToMouse);

  const countClicks = ({ timeStamp: time, offsetX: x, offsetY: y }: PointerEvent): number => {
    const repeats =
      time - lastPress.time < DOUBLE_CLICK_TIME &&
      Math.hypot(x - lastPress.x, y - lastPress.y) <= DOUBLE_CLICK_DISTANCE;
    lastPress = { time, x, y, clicks: repeats ? lastPress.clicks + 1 : 1 };
    return lastPress.clicks;
  };

  /** A second button goes down and up in move events. */
  const track = (event: PointerEvent): void => {
    readModifiers(player, event);
    if (!isMouse(event)) return;
    mouse.move(event.offsetX, event.offsetY);
    const button = BUTTONS[event.button];
    if (!button) return;
    if (event.buttons & BUTTON_BITS[event.button]) mouse.press(button, button === "Left" ? countClicks(event) : 1);
    else mouse.release(button);
  };

  view.on(canvas, "pointerdown", (event) => {
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    view.takeFocus();
    if (isTouchPoint(event)) devices.touch.begin(contactOf(event));
    track(event);
  });
  // The browser would otherwise move its focus from the typing element back to the canvas.
  view.on(canvas, "mousedown", (event) => event.preventDefault());
  view.on(canvas, "pointermove", (event) => {
    if (isTouchPoint(event)) devices.touch.move(contactOf(event));
    track(event);
  });
  view.on(canvas, "pointerup", (event) => {
    if (isTouchPoint(event)) devices.touch.end(contactOf(event), false);
    track(event);
  });
  view.on(canvas, "pointercancel", (event) => {
    if (isTouchPoint(event)) devices.touch.end(contactOf(event), true);
    if (isMouse(event)) mouse.cancel();
  });
  view.on(canvas, "pointerleave", (event) => isMouse(event) && mouse.leave());

  view.on(canvas, "wheel", (event) => {
    readModifiers(player, event);
    mouse.move(event.offsetX, event.offsetY);
    wheelRest -= event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / PIXELS_PER_LINE : event.deltaY;
    const lines = Math.round(wheelRest);
    wheelRest -= lines;
    if (lines === 0 ? mouse.hovered.$willTrigger("mouseWheel") : mouse.wheel(lines)) event.preventDefault();
  });

  view.on(canvas, "contextmenu", (event) => {
    const target = mouse.hovered ?? player.stage;
    mouse.send("contextMenu", target);
    const isHeard = ["rightClick", "rightMouseDown", "contextMenu"].some((type) => target.$willTrigger(type));
    let owner = target;
    while (owner && !owner.$contextMenu) owner = owner.$parent as typeof target;
    owner ??= player.stage.$document;
    if (isHeard || owner?.$contextMenu?.$show(view, target, owner, event.offsetX, event.offsetY))
      event.preventDefault();
  });
}

function contactOf({
  pointerId: id,
  isPrimary,
  offsetX: x,
  offsetY: y,
  width,
  height,
  pressure,
}: PointerEvent): Contact {
  return { id, isPrimary, x, y, width, height, pressure };
}
