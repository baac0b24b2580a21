import { Devices } from "../../player/input/Devices.js";
import { Input } from "../../player/input/Input.js";
import { type Key, keyOf, textControlOf } from "../../player/input/keys.js";
import type { Player } from "../../player/Player.js";
import type { BrowserHost } from "./BrowserHost.js";
import type { View } from "./View.js";

/** Keys with which a browser would scroll the page, leave it or start a search. */
const PAGE_KEYS = /^(Arrow.*|Page.*|Home|End|Backspace|[ /'])$/;

/** Flash counts a Mac's Command key as Control. */
export function readModifiers(player: Player, event: KeyboardEvent | MouseEvent): void {
  const { keys } = player.service(Input);
  keys.ctrlKey = event.ctrlKey || event.metaKey;
  keys.altKey = event.altKey;
  keys.shiftKey = event.shiftKey;
  const devices = player.service(Devices);
  devices.capsLock = event.getModifierState("CapsLock");
  devices.numLock = event.getModifierState("NumLock");
}

/** Passes a view's keys, typing, input methods, clipboard and focus to its program. */
export function listenToKeyboard(view: View, host: BrowserHost): void {
  const { frame, typing, player } = view;
  const input = player.service(Input);
  const held = new Map<string, Key>();

  player.stage.$onFocusMoved = () => view.hasFocus && document.hasFocus() && view.takeFocus();

  view.on(frame, "keydown", (event) => {
    if (event.isComposing || event.key === "Process") return;
    readModifiers(player, event);
    const key = flashKey(event);
    held.set(event.code, key);
    const movedFocus = input.keyDown(key);
    const command = input.receiver && textControlOf(event.key, input.keys);
    if (command) input.receiver.control?.(command);
    const movesPage = !input.receiver && !input.keys.ctrlKey && !event.altKey && PAGE_KEYS.test(event.key);
    if (movedFocus || command || movesPage) event.preventDefault();
  });
  view.on(frame, "keyup", (event) => {
    readModifiers(player, event);
    held.delete(event.code);
    if (!event.isComposing) input.keyUp(flashKey(event));
  });

  const commit = (text: string): void => {
    typing.value = "";
    if (text) input.receiver?.text?.(text);
  };
  view.on(typing, "input", (event) => {
    const { isComposing, inputType } = event as InputEvent;
    if (!isComposing) commit(inputType?.startsWith("history") ? "" : typing.value);
  });
  // An on-screen keyboard deletes without naming its key.
  view.on(typing, "beforeinput", ({ inputType, isComposing }) => {
    if (inputType === "deleteContentBackward" && !isComposing) input.receiver?.control?.("Backspace");
  });
  view.on(typing, "compositionupdate", ({ data }) => input.receiver?.compose?.(data, [data.length, data.length]));
  view.on(typing, "compositionend", ({ data }) => {
    input.receiver?.compose?.("", null);
    commit(data);
  });

  for (const [type, command] of [
    ["copy", "Copy"],
    ["cut", "Cut"],
    ["paste", "Paste"],
  ] as const) {
    view.on(typing, type, (event) => {
      event.preventDefault();
      if (type === "paste") host.clipboard = event.clipboardData.getData("text/plain");
      else host.clipboardData = event.clipboardData;
      input.receiver?.control?.(command);
      host.clipboardData = null;
    });
  }

  view.on(frame, "focusin", () => input.setActive(true));
  view.on(frame, "focusout", ({ relatedTarget }) => {
    if (frame.contains(relatedTarget as Node)) return;
    // The keys will come up where the program can't hear them.
    for (const key of held.values()) input.keyUp(key);
    held.clear();
    input.setActive(false);
  });
}

/** A letter that a US keyboard lacks has the code of the key in its place. */
function flashKey({ key: name, code, location }: KeyboardEvent): Key {
  const key = keyOf(name, location);
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  if (place && (key.keyCode === 0 || code.startsWith("Digit"))) key.keyCode = place.charCodeAt(0);
  return key;
}
