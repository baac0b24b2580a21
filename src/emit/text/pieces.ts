import type { Span } from "../../syntax/tree.js";
import { blockComment, Dedented, type Code } from "./Code.js";
import { endOfLine } from "./layout.js";
import { separatorAt } from "./layout.js";

/** A kept span of the source, with the new text that goes before it. The last piece of a module is an empty span. */
export interface Piece {
  before: string;
  start: number;
  end: number;
}

const WORD = /[\p{ID_Continue}$]/u;

function isWord(code: number): boolean {
  if (code >= 128) return WORD.test(String.fromCharCode(code));
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 48 && code <= 57) ||
    code === 95 ||
    code === 36
  );
}

/** Marks the end of dedented code, and holds what the lines around it lose. */
class Restore {
  readonly lineStart: string;

  constructor(lineStart: string) {
    this.lineStart = lineStart;
  }
}

/** Flattens code without recursion, since a long operator chain nests thousands deep. */
export function toPieces(root: Code, text: string): Piece[] {
  const pieces: Piece[] = [];
  const stack: (Code | Restore)[] = [root];
  let last: Piece = { before: "", start: -1, end: -1 };
  let pending = "";
  let lineStart = "";
  // The last search for a line break, which holds for every span up to it.
  let searchedFrom = 0;
  let lineEnd = -1;

  const keep = (start: number, end: number): void => {
    if (start >= end) return;
    if (pending === "" && start === last.end) return void (last.end = end);
    // The source may have had punctuation where a word now stands: `return(x)`, `[a]is Array`.
    const lastCode = last.end < 0 ? 0 : text.charCodeAt(last.end - 1);
    if (pending !== "" && isWord(lastCode) && isWord(pending.charCodeAt(0))) pending = " " + pending;
    if (isWord(pending ? pending.charCodeAt(pending.length - 1) : lastCode) && isWord(text.charCodeAt(start)))
      pending += " ";
    pieces.push((last = { before: pending, start, end }));
    pending = "";
  };
  const keepDedented = (start: number, end: number): void => {
    if (start < searchedFrom || start > lineEnd) lineEnd = endOfLine(text, (searchedFrom = start));
    for (; lineEnd + lineStart.length <= end; lineEnd = endOfLine(text, (searchedFrom = lineEnd + 1))) {
      if (!text.startsWith(lineStart, lineEnd)) continue;
      keep(start, lineEnd + 1);
      start = lineEnd + lineStart.length;
    }
    keep(start, end);
  };

  for (let code = stack.pop(); code !== undefined; code = stack.pop()) {
    if (typeof code === "string") {
      pending += lineStart && code.includes("\n") ? code.replaceAll(lineStart, "\n") : code;
    } else if (Array.isArray(code)) {
      for (let index = code.length - 1; index >= 0; index--) if (code[index] !== "") stack.push(code[index]);
    } else if (code instanceof Dedented) {
      stack.push(new Restore(lineStart), code.code);
      lineStart = code.indent && "\n" + code.indent;
    } else if (code instanceof Restore) {
      lineStart = code.lineStart;
    } else {
      (lineStart ? keepDedented : keep)((code as Span).start, (code as Span).end);
    }
  }
  pieces.push({ before: pending, start: text.length, end: text.length });
  return pieces;
}

/** The pieces without the parts of them that lie in `erased`. */
export function erase(pieces: Piece[], erased: readonly Span[]): Piece[] {
  if (erased.length === 0) return pieces;
  const cuts = withoutOverlaps(erased);
  return pieces.flatMap(({ before, start, end }) => {
    const kept: Piece[] = [];
    for (let index = firstEndingAfter(cuts, start); index < cuts.length && cuts[index].start < end; index++) {
      kept.push({ before, start, end: Math.max(start, cuts[index].start) });
      [before, start] = ["", cuts[index].end];
    }
    return start < end || kept.length === 0 ? [...kept, { before, start, end }] : kept;
  });
}

function withoutOverlaps(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

function firstEndingAfter(spans: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >> 1;
    if (spans[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Puts back the comments that stood in text that was replaced, each before the next source that was kept. */
export function restoreComments(pieces: readonly Piece[], comments: readonly Span[], text: string): void {
  if (comments.length === 0) return;
  const isSorted = pieces.every((piece, index) => index === 0 || pieces[index - 1].start <= piece.start);
  const sorted = isSorted ? pieces : pieces.toSorted((a, b) => a.start - b.start);
  let next = 0;
  let keptUntil = 0;
  for (const comment of comments) {
    for (; sorted[next].start <= comment.start; next++) keptUntil = Math.max(keptUntil, sorted[next].end);
    if (keptUntil > comment.start) continue;
    const piece = sorted[next];
    const source = text.slice(comment.start, comment.end);
    const isLineComment = source.startsWith("//");
    if (piece.start < piece.end && text[piece.start] === "\n") {
      const separator = separatorAt(text, comment.start);
      piece.before += separator + (isLineComment && separator === " " ? blockComment(source.slice(2).trim()) : source);
    } else {
      // A line break here could end a statement early.
      piece.before +=
        " " + (isLineComment ? blockComment(source.slice(2).trim()) : source.replace(/\s*\n\s*/g, " ")) + " ";
    }
  }
  endLineComments(pieces, comments, text);
}

/** Whatever comes to follow a line comment must start on a new line. */
function endLineComments(pieces: readonly Piece[], comments: readonly Span[], text: string): void {
  const ends = new Set(comments.filter(({ start }) => text[start + 1] === "/").map(({ end }) => end));
  for (let index = 1; index < pieces.length; index++) {
    const piece = pieces[index];
    if (ends.has(pieces[index - 1].end) && (piece.before[0] ?? text[piece.start]) !== "\n")
      piece.before = "\n" + piece.before;
  }
}
