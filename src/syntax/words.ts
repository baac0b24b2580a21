import { KEYWORDS, TERMINALS, type Terminal } from "./tokens.js";

export interface Word {
  readonly terminal: Terminal;
  readonly text: string;
}

/** A watcher meets new names for as long as it runs. */
const MOST_WORDS = 200_000;

const words = new Map<string, Word>();

/** Gives every occurrence of a name the same string, which keeps trees small and makes comparing names cheap. */
export function wordOf(spelling: string): Word {
  return words.get(spelling) ?? addWord(spelling);
}

function addWord(spelling: string): Word {
  if (words.size >= MOST_WORDS) words.clear();
  const word = { terminal: KEYWORDS.get(spelling) ?? TERMINALS.identifier, text: asPropertyKey(spelling) };
  words.set(word.text, word);
  return word;
}

/** V8 compares property keys by address, and they keep no hold on the source that they were cut from. */
function asPropertyKey(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}
