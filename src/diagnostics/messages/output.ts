/** Messages about what the commands write and serve. */
import { error, type Message } from "../Diagnostic.js";

export const wouldOverwrite = (path: string): Message =>
  error(
    "would-overwrite",
    `${path} is in the way, and as3ts didn't write it. Nothing was written.`,
    "Move that file, or choose another folder with -o.",
  );

export const invalidInputEvents = (path: string, reason: string): Message =>
  error("invalid-input-events", `${path} is not a JSON array of input events: ${reason}.`);
