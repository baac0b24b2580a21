import { interned } from "../util/strings.js";
import { KEYWORDS, TERMINALS, type Terminal } from "./tokens.js";

export interface Word {
  readonly terminal: Terminal;
  readonly text: string;
}

const SLOTS = 1 << 14;

/** The last word met with each hash. */
const recent: (Word | undefined)[] = Array(SLOTS);

export function nextHash(hash: number, code: number): number {
  return (hash * 37 + code) & (SLOTS - 1);
}

/** The word between two offsets. Most have been met before, and are not cut out again. */
export function wordAt(source: string, start: number, end: number, hash: number): Word {
  const known = recent[hash];
  if (known?.text.length === end - start && source.startsWith(known.text, start)) return known;
  return (recent[hash] = wordOf(source.slice(start, end)));
}

export function wordOf(spelling: string): Word {
  const text = interned(spelling);
  return { terminal: KEYWORDS.get(text) ?? TERMINALS.identifier, text };
}
