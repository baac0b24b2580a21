/** Turns a module's pieces into its text, and keeps just enough to make its source map later. */
import type { SourcePart, SourceText } from "../../util/SourceText.js";
import type { Piece } from "./pieces.js";
import { sourceMapOf, type Passage, type SourceMap } from "./sourceMap.js";

export type { Passage, SourceMap };

export interface Assembled {
  readonly code: string;
  map(): SourceMap;
}

/** Code that was moved from far below replaces nothing of what lies between. */
const WIDEST_GAP = 2000;

/** Room for the most marks that a passage may have. Each keeps a copy of those that it has. */
let marks = new Int32Array(0);

export function passageOf(pieces: readonly Piece[], source: SourceText): Passage {
  const { text } = source;
  const texts: string[] = Array(pieces.length * 2);
  if (marks.length < pieces.length * 6) marks = new Int32Array(pieces.length * 12);
  let marked = 0;
  const mark = (offset: number, origin: number, length: number): void => {
    marks[marked++] = offset;
    marks[marked++] = origin;
    marks[marked++] = length;
  };
  let at = 0;
  let part: SourcePart = source.parts[0];
  let previousEnd = -1;
  for (let index = 0; index < pieces.length; index++) {
    const { before, start, end } = pieces[index];
    if (start < part.start || start > part.end) {
      part = source.partAt(start);
      previousEnd = -1;
    }
    if (before !== "") {
      const gap = previousEnd < 0 ? 0 : start - previousEnd;
      const replaces = gap > 0 && gap < WIDEST_GAP && index < pieces.length - 1;
      if (replaces) mark(at, previousEnd, -before.length);
      texts[index * 2] = before;
      at += before.length;
    }
    if (end > start) {
      mark(at, start, end - start);
      texts[index * 2 + 1] = text.slice(start, end);
      at += end - start;
    }
    previousEnd = end;
  }
  return { text: texts.join(""), marks: marks.slice(0, marked) };
}

export function addedPassage(text: string): Passage {
  return { text, marks: new Int32Array(0) };
}

export function assemble(passages: readonly Passage[], source: SourceText): Assembled {
  // Joining would copy the text, and keep the copy for as long as the module lives.
  const code = passages.reduce((sum, { text }) => sum + text, "");
  return { code, map: () => sourceMapOf(passages, source) };
}
