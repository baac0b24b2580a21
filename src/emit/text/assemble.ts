/** Turns a module's pieces into its text, and keeps just enough to make its source map later. */
import type { SourcePart, SourceText } from "../../project/SourceText.js";
import type { Piece } from "./pieces.js";
import { sourceMapOf, type Passage, type SourceMap } from "./sourceMap.js";

export type { Passage, SourceMap };

export interface Assembled {
  readonly code: string;
  map(): SourceMap;
}

/** Code that was moved from far below replaces nothing of what lies between. */
const WIDEST_GAP = 2000;

export function passageOf(pieces: readonly Piece[], source: SourceText): Passage {
  const texts: string[] = [];
  const marks: number[] = [];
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
      if (replaces) marks.push(at, previousEnd, -before.length);
      texts.push(before);
      at += before.length;
    }
    if (end > start) {
      marks.push(at, start, end - start);
      texts.push(source.text.slice(start, end));
      at += end - start;
    }
    previousEnd = end;
  }
  return { text: texts.join(""), marks: new Int32Array(marks) };
}

export function addedPassage(text: string): Passage {
  return { text, marks: new Int32Array(0) };
}

export function assemble(passages: readonly Passage[], source: SourceText): Assembled {
  const code = passages.reduce((sum, { text }) => sum + text, "");
  return { code, map: () => sourceMapOf(code, passages, source) };
}
