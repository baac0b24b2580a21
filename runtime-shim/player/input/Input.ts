import type { InteractiveObject } from "../../flash/display/InteractiveObject.js";
import type { Stage } from "../../flash/display/Stage.js";
import { Event } from "../../flash/events/Event.js";
import { KeyboardEvent } from "../../flash/events/KeyboardEvent.js";
import { MouseEvent } from "../../flash/events/MouseEvent.js";
import { FrameLoop } from "../FrameLoop.js";
import type { Player } from "../Player.js";
import { focusByArrow, focusByTab } from "./focus.js";
import type { InputReceiver } from "./InputReceiver.js";
import type { Key } from "./keys.js";
import { MouseInput } from "./MouseInput.js";
import type { Modifiers } from "./Pointer.js";

const TAB = 9;
const ENTER = 13;
const SPACE = 32;
const LEFT = 37;
const DOWN = 40;

/** A program's input, from a page or from a file. Call it inside `Player.run`. */
export class Input {
  readonly keys: Modifiers = { ctrlKey: false, altKey: false, shiftKey: false };
  readonly mouse: MouseInput;
  private readonly stage: Stage;
  private active = true;
  /** What had the focus when the system took it away. */
  private resume: InteractiveObject = null;

  constructor({ stage }: Player) {
    this.stage = stage;
    this.mouse = new MouseInput(stage, this.keys);
  }

  /** What takes typing, or null. */
  get receiver(): InputReceiver {
    return this.stage.$focus?.$input ?? null;
  }

  /** Returns whether the key moved the focus. */
  keyDown(key: Key): boolean {
    const { stage } = this;
    this.sendKey(KeyboardEvent.KEY_DOWN, key);
    if (key.keyCode === TAB) return focusByTab(stage, this.keys.shiftKey);
    const highlighted = stage.$highlighted();
    if (!highlighted) return false;
    if (key.keyCode >= LEFT && key.keyCode <= DOWN) focusByArrow(stage, key.keyCode, this.keys.shiftKey);
    if ((key.keyCode === ENTER || key.keyCode === SPACE) && highlighted.$actsAsButton())
      this.mouse.send(MouseEvent.CLICK, highlighted);
    return false;
  }

  keyUp(key: Key): void {
    this.sendKey(KeyboardEvent.KEY_UP, key);
  }

  /** The program's window or element gained or lost the system's focus. */
  setActive(active: boolean): void {
    if (active === this.active) return;
    this.active = active;
    const { stage } = this;
    const focus = stage.$focus;
    if (!active) stage.$setFocus(null, "code");
    stage.$player.service(FrameLoop).broadcast(active ? Event.ACTIVATE : Event.DEACTIVATE);
    if (!active) this.resume = focus;
    else if (!stage.$focus && this.resume?.$stage()) stage.$setFocus(this.resume, "mouse");
  }

  private sendKey(type: string, { charCode, keyCode, location }: Key): void {
    const { ctrlKey, altKey, shiftKey } = this.keys;
    (this.stage.$focus ?? this.stage).$dispatch(
      new KeyboardEvent(type, true, false, charCode, keyCode, location, ctrlKey, altKey, shiftKey),
    );
  }
}
