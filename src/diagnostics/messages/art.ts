/** Messages about SWF and SWC files. */
import type { Message } from "../Diagnostic.js";

const MOST_LISTED = 6;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return more > 1 ? `${names.slice(0, MOST_LISTED).join(", ")} and ${more} more` : names.join(", ");
}

export const unreadableArt = (path: string, reason: string): Message => ({
  code: "unreadable-art",
  severity: "error",
  text: `${path} can't be read: ${reason}.`,
});

export const bytecodeOnly = (name: string, path: string, members: readonly string[]): Message => ({
  code: "bytecode-only",
  severity: "warning",
  text: `${name} has code that exists only as bytecode in ${path}: ${listed(members)}. That code throws when reached.`,
  hint: "Put its source on a source path with -I, and that is used instead.",
});

export const bytecodeFrameScripts = (name: string, path: string, frames: readonly number[]): Message => ({
  code: "bytecode-only",
  severity: "warning",
  text: `${name} has frame scripts that exist only as bytecode in ${path}: on ${listed(frames.map((frame) => `frame ${frame}`))}. They throw when reached.`,
  hint: "Compile from the FLA, which has their source.",
});

export const classFileMissing = (name: string, members: readonly string[]): Message => ({
  code: "bytecode-only",
  severity: "warning",
  text: `No source path has ${name}, and its code exists only as bytecode in the published SWF: ${listed(members)}. The symbol plays without that code.`,
  hint: "Add the folder that holds its file with -I.",
});

export const artNotPlayed = (path: string, what: string): Message => ({
  code: "art-not-played",
  severity: "warning",
  text: `${path} has ${what}, which as3ts doesn't play.`,
});

export const unusableClassName = (name: string, path: string): Message => ({
  code: "art-not-played",
  severity: "warning",
  text: `${path} links a symbol to ${JSON.stringify(name)}, which is no name for a class. The symbol plays without it.`,
});

export const symbolNotFound = (symbol: string, path: string, known: readonly string[]): Message => ({
  code: "symbol-not-found",
  severity: "error",
  text: `${path} has no symbol or font named ${JSON.stringify(symbol)}.`,
  hint: known.length > 0 ? `It has ${listed(known)}.` : "It exports none.",
});
