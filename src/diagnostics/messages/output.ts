/** Messages about what the commands write and serve. */
import type { Message } from "../Diagnostic.js";

export const wouldOverwrite = (path: string): Message => ({
  code: "would-overwrite",
  severity: "error",
  text: `${path} is in the way, and as3ts didn't write it. Nothing was written.`,
  hint: "Move that file, or choose another folder with -o.",
});

export const invalidInputEvents = (path: string, reason: string): Message => ({
  code: "invalid-input-events",
  severity: "error",
  text: `${path} is not a JSON array of input events: ${reason}.`,
});
