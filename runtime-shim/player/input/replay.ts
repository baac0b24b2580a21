import type { Player } from "../Player.js";
import { Input } from "./Input.js";
import type { TextControl } from "./InputReceiver.js";
import { type Key, keyOf } from "./keys.js";
import type { MouseButton } from "./MouseInput.js";

type RecordedKey = string | { Char: string } | { Numpad: string };

/** An entry of an input file. "Wait" ends a frame's input. */
export type RecordedInput =
  | { type: "Wait" | "FocusGained" | "FocusLost" | "MouseLeave" }
  | { type: "MouseMove"; pos: [number, number] }
  | { type: "MouseDown" | "MouseUp"; pos: [number, number]; btn?: MouseButton; index?: number }
  | { type: "MouseWheel"; lines?: number; pixels?: number }
  | { type: "KeyDown" | "KeyUp"; key: RecordedKey }
  | { type: "TextInput"; codepoint: string }
  | { type: "TextControl"; code: TextControl }
  | { type: "SetClipboardText" | "ImeCommit"; text: string }
  | { type: "ImePreedit"; text: string; cursor?: [number, number] | null };

type Step = (input: Input, player: Player) => void;

const PIXELS_PER_LINE = 20;
const MODIFIERS: Record<number, "shiftKey" | "ctrlKey" | "altKey"> = { 16: "shiftKey", 17: "ctrlKey", 18: "altKey" };

/** Told by its name, since `as3ts run` holds another copy of the runtime. */
class InputEventError extends Error {
  override name = "InputEventError";
}

/** Plays an input file, a frame at a time. */
export class Replay {
  /** Null is a wait. */
  private readonly steps: Step[];
  private next = 0;

  /** Throws for an entry that it can't read, before any is played. */
  constructor(entries: readonly RecordedInput[]) {
    if (!Array.isArray(entries)) throw new Error("The input must be a JSON array of events.");
    this.steps = entries.map((entry, index) => {
      try {
        return stepFor(entry);
      } catch (error) {
        throw new InputEventError(`Input event ${index + 1} (${JSON.stringify(entry)}): ${(error as Error).message}`, {
          cause: error,
        });
      }
    });
  }

  get finished(): boolean {
    return this.next >= this.steps.length;
  }

  playFrame(player: Player): void {
    while (!this.finished) {
      const step = this.steps[this.next++];
      if (!step) return;
      player.run(() => step(player.service(Input), player));
    }
  }
}

function stepFor(entry: RecordedInput): Step {
  switch (entry?.type) {
    case "Wait":
      return null;
    case "FocusGained":
    case "FocusLost":
      return (input) => input.setActive(entry.type === "FocusGained");
    case "MouseLeave":
      return ({ mouse }) => mouse.leave();
    case "MouseMove":
    case "MouseDown":
    case "MouseUp":
      return mouseStep(entry);
    case "MouseWheel":
      return ({ mouse }) => mouse.wheel(Math.trunc(entry.lines ?? (entry.pixels ?? 0) / PIXELS_PER_LINE));
    case "KeyDown":
    case "KeyUp":
      return keyStep(recordedKey(entry.key), entry.type === "KeyDown");
    case "TextInput":
      text(entry.codepoint, "codepoint");
      return ({ receiver }) => receiver?.text?.(entry.codepoint);
    case "TextControl":
      text(entry.code, "code");
      return ({ receiver }) => receiver?.control?.(entry.code);
    case "SetClipboardText":
      text(entry.text, "text");
      return (_, { host }) => host.writeClipboard(entry.text);
    case "ImePreedit":
      text(entry.text, "text");
      return ({ receiver }) => receiver?.compose?.(entry.text, entry.cursor ?? null);
    case "ImeCommit":
      text(entry.text, "text");
      return ({ receiver }) => receiver?.text?.(entry.text);
    default:
      throw new Error("its type is unknown.");
  }
}

function text(value: unknown, field: string): void {
  if (typeof value !== "string") throw new Error(`"${field}" must be a string.`);
}

function mouseStep(entry: Extract<RecordedInput, { pos: unknown }>): Step {
  const {
    type,
    pos,
    btn = "Left",
    index = 0,
  } = entry as { type: string; pos: number[]; btn?: MouseButton; index?: number };
  if (!Number.isFinite(pos?.[0]) || !Number.isFinite(pos[1])) throw new Error('"pos" must be [x, y].');
  if (!["Left", "Middle", "Right"].includes(btn)) throw new Error('"btn" must be "Left", "Middle" or "Right".');
  return ({ mouse }) => {
    mouse.move(pos[0], pos[1]);
    if (type === "MouseDown") mouse.press(btn, index + 1);
    if (type === "MouseUp") mouse.release(btn);
  };
}

function keyStep(key: Key, down: boolean): Step {
  return (input) => {
    if (key.keyCode in MODIFIERS) input.keys[MODIFIERS[key.keyCode]] = down;
    if (down) input.keyDown(key);
    else input.keyUp(key);
  };
}

function recordedKey(key: RecordedKey): Key {
  if (typeof key === "object" && key) {
    const { Char, Numpad } = key as { Char?: string; Numpad?: string };
    text(Char ?? Numpad, "Char");
    return keyOf(Char ?? Numpad, Char === undefined ? 3 : 0);
  }
  text(key, "key");
  const [, side, name] = /^(?:(Left|Right|Numpad)(?=.))?(.*)$/s.exec(key as string);
  const found = keyOf(name === "Space" ? " " : name, [undefined, "Left", "Right", "Numpad"].indexOf(side));
  if (found.keyCode === 0 && name !== "Unknown" && name.length !== 1) throw new Error("its key is unknown.");
  return found;
}
