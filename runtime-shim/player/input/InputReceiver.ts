/** An editing command, named as in input files: "Backspace", "MoveLeftWord", "SelectRight", "Paste" and so on. */
export type TextControl =
  | `${"Move" | "Select"}${"Left" | "Right"}${"" | "Word" | "Line" | "Document"}`
  | `${"Move" | "Select"}${"Up" | "Down" | "PageUp" | "PageDown"}`
  | `${"Backspace" | "Delete"}${"" | "Word"}`
  | "SelectAll"
  | "Copy"
  | "Cut"
  | "Paste"
  | "Enter";

/** How an interactive object with behaviour of its own, such as a text field, gets input. Points are local. */
export interface InputReceiver {
  /** Called before focusOut or focusIn is dispatched. */
  focusChanged?(focused: boolean, cause: "mouse" | "key" | "code"): void;
  /** `clicks` is 2 for the second press of a double click, and 3 for a third. */
  press?(x: number, y: number, clicks: number, shiftKey: boolean): void;
  /** The mouse moved while it was held after a press on this object. */
  drag?(x: number, y: number): void;
  release?(x: number, y: number, inside: boolean): void;
  /** Positive lines scroll up. Returns true when it scrolled. */
  wheel?(lines: number): boolean;
  /** Typed or committed text. The receiver dispatches textInput. */
  text?(text: string): void;
  /** The clipboard is the host's: it is current before "Paste", and is read after "Copy" and "Cut". */
  control?(command: TextControl): void;
  /** The text that an input method is composing; "" when it ends. */
  compose?(text: string, cursor: [start: number, end: number] | null): void;
  /** Whether typing reaches it, so that a browser should offer its keyboard and input method. */
  isEditable?(): boolean;
  /** A CSS cursor, or null for the arrow. */
  cursorAt?(x: number, y: number): string | null;
}
