/** Messages about SWF and SWC files. */
import { error, warning, type Message } from "../Diagnostic.js";

const MOST_LISTED = 6;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return more > 1 ? `${names.slice(0, MOST_LISTED).join(", ")} and ${more} more` : names.join(", ");
}

export const unreadableArt = (path: string, reason: string): Message =>
  error("unreadable-art", `${path} can't be read: ${reason}.`);

export const bytecodeOnly = (name: string, path: string, members: readonly string[]): Message =>
  warning(
    "bytecode-only",
    `${name} has code that exists only as bytecode in ${path}: ${listed(members)}. That code throws when reached.`,
    "Put its source on a source path with -I, and that is used instead.",
  );

export const bytecodeFrameScripts = (name: string, path: string, frames: readonly number[]): Message =>
  warning(
    "bytecode-only",
    `${name} has frame scripts that exist only as bytecode in ${path}: on ${listed(frames.map((frame) => `frame ${frame}`))}. They throw when reached.`,
    "Compile from the FLA, which has their source.",
  );

export const classFileMissing = (name: string, members: readonly string[]): Message =>
  warning(
    "bytecode-only",
    `No source path has ${name}, and its code exists only as bytecode in the published SWF: ${listed(members)}. The symbol plays without that code.`,
    "Add the folder that holds its file with -I.",
  );

export const artNotPlayed = (path: string, what: string): Message =>
  warning("art-not-played", `${path} has ${what}, which as3ts doesn't play.`);

export const unusableClassName = (name: string, path: string): Message =>
  warning(
    "art-not-played",
    `${path} links a symbol to ${JSON.stringify(name)}, which is no name for a class. The symbol plays without it.`,
  );

export const symbolNotFound = (symbol: string, path: string, known: readonly string[]): Message =>
  error(
    "symbol-not-found",
    `${path} has no symbol or font named ${JSON.stringify(symbol)}.`,
    known.length > 0 ? `It has ${listed(known)}.` : "It exports none.",
  );
