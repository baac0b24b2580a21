import type { TextControl } from "./InputReceiver.js";
import type { Modifiers } from "./Pointer.js";

export interface Key {
  keyCode: number;
  charCode: number;
  /** A `KeyLocation`. */
  location: number;
}

/** By the names that a browser's `KeyboardEvent.key` has. */
const NAMED_KEYS: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Clear: 12,
  Enter: 13,
  Meta: 15,
  Shift: 16,
  Control: 17,
  Alt: 18,
  AltGraph: 18,
  Pause: 19,
  CapsLock: 20,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Insert: 45,
  Delete: 46,
  NumLock: 144,
  ScrollLock: 145,
};
const CONTROL_CHARACTERS: Record<string, number> = { Backspace: 8, Tab: 9, Enter: 13, Escape: 27, Delete: 127 };
/** The two characters of each punctuation key on a US keyboard. */
const PUNCTUATION: Record<number, string> = {
  186: ";:",
  187: "=+",
  188: ",<",
  189: "-_",
  190: ".>",
  191: "/?",
  192: "`~",
  219: "[{",
  220: "\\|",
  221: "]}",
  222: "'\"",
};
const SHIFTED_DIGITS = ")!@#$%^&*(";
/** In the order of their codes, from 96. */
const NUMBER_PAD = "0123456789*+,-./";
const ON_NUMBER_PAD = 3;

/** Flash's codes for a character or a key's name. The key code is 0 for one that a US keyboard lacks. */
export function keyOf(name: string, location = 0): Key {
  if (name.length > 1) {
    const functionKey = /^F(\d+)$/.exec(name);
    const keyCode = functionKey ? 111 + Number(functionKey[1]) : (NAMED_KEYS[name] ?? 0);
    return { keyCode, charCode: CONTROL_CHARACTERS[name] ?? 0, location };
  }
  return { keyCode: characterKeyCode(name, location), charCode: name.charCodeAt(0), location };
}

function characterKeyCode(character: string, location: number): number {
  if (location === ON_NUMBER_PAD && NUMBER_PAD.includes(character)) return 96 + NUMBER_PAD.indexOf(character);
  if (/[a-z\d ]/i.test(character)) return character.toUpperCase().charCodeAt(0);
  if (SHIFTED_DIGITS.includes(character)) return 48 + SHIFTED_DIGITS.indexOf(character);
  return Number(Object.entries(PUNCTUATION).find(([, characters]) => characters.includes(character))?.[0] ?? 0);
}

/** The editing command that a key gives in a text field, or null. Copy, cut and paste come as events of their own. */
export function textControlOf(name: string, { ctrlKey, altKey, shiftKey }: Modifiers): TextControl {
  const verb = shiftKey ? "Select" : "Move";
  const unit = ctrlKey || altKey ? "Word" : "";
  const reach = ctrlKey ? "Document" : "Line";
  const commands: Record<string, TextControl> = {
    ArrowLeft: `${verb}Left${unit}`,
    ArrowRight: `${verb}Right${unit}`,
    ArrowUp: `${verb}Up`,
    ArrowDown: `${verb}Down`,
    PageUp: `${verb}PageUp`,
    PageDown: `${verb}PageDown`,
    Home: `${verb}Left${reach}`,
    End: `${verb}Right${reach}`,
    Backspace: `Backspace${unit}`,
    Delete: `Delete${unit}`,
    Enter: "Enter",
  };
  return ctrlKey && name.toLowerCase() === "a" ? "SelectAll" : (commands[name] ?? null);
}
