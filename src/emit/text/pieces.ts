import { byStart } from "../../syntax/spans.js";
import type { Span } from "../../syntax/tree.js";
import { Dedented, type Code } from "./Code.js";
import { endOfLine } from "./layout.js";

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

/** A long operator chain nests thousands deep, so lists below this depth wait on a stack of our own. */
const DEEPEST_CALL = 200;

class Flattener {
  readonly pieces: Piece[] = [];
  pending = "";
  private readonly text: string;
  private last: Piece = { before: "", start: -1, end: -1 };
  /** Of the text so far. Reading it from `pending` would copy that. */
  private lastCode = 0;
  /** A line break with the indentation that lines lose here. */
  private lineStart = "";
  /** The last search for a line break, which holds for every span up to it. */
  private searchedFrom = 0;
  private lineEnd = -1;

  constructor(text: string) {
    this.text = text;
  }

  add(code: Code, depth: number): void {
    if (typeof code === "string") {
      if (code.length > 0) this.write(code);
    } else if (Array.isArray(code)) {
      if (depth > DEEPEST_CALL) return this.addDeep(code);
      for (let index = 0; index < code.length; index++) this.add(code[index], depth + 1);
    } else if (code instanceof Dedented) {
      const outer = this.lineStart;
      this.lineStart = code.indent && "\n" + code.indent;
      this.add(code.code, depth + 1);
      this.lineStart = outer;
    } else {
      const { start, end } = code as Span;
      if (start < end) this.keepDedented(start, end);
    }
  }

  private addDeep(root: Code): void {
    const stack = [root];
    for (let code = stack.pop(); code !== undefined; code = stack.pop()) {
      if (!Array.isArray(code)) this.add(code, DEEPEST_CALL);
      else for (let index = code.length - 1; index >= 0; index--) stack.push(code[index]);
    }
  }

  private write(added: string): void {
    const { lineStart } = this;
    if (lineStart.length > 0 && added.length >= lineStart.length && added.includes("\n"))
      added = added.replaceAll(lineStart, "\n");
    if (this.pending.length === 0) this.separate(added.charCodeAt(0));
    this.pending += added;
    this.lastCode = added.charCodeAt(added.length - 1);
  }

  /** The source may have had punctuation where a word now stands: `return(x)`, `[a]is Array`. */
  private separate(nextCode: number): void {
    if (isWord(this.lastCode) && isWord(nextCode)) this.pending += " ";
  }

  private keepDedented(start: number, end: number): void {
    const { text, lineStart } = this;
    if (end - start >= lineStart.length && lineStart.length > 0) {
      if (start < this.searchedFrom || start > this.lineEnd) this.searchFrom(start);
      for (; this.lineEnd + lineStart.length <= end; this.searchFrom(this.lineEnd + 1)) {
        if (!text.startsWith(lineStart, this.lineEnd)) continue;
        this.keep(start, this.lineEnd + 1);
        start = this.lineEnd + lineStart.length;
      }
    }
    if (start < end) this.keep(start, end);
  }

  private searchFrom(offset: number): void {
    this.searchedFrom = offset;
    this.lineEnd = endOfLine(this.text, offset);
  }

  private keep(start: number, end: number): void {
    if (this.pending.length === 0 && start === this.last.end) {
      this.last.end = end;
    } else {
      this.separate(this.text.charCodeAt(start));
      this.pieces.push((this.last = { before: this.pending, start, end }));
      this.pending = "";
    }
    this.lastCode = this.text.charCodeAt(end - 1);
  }
}

export function toPieces(root: Code, text: string): Piece[] {
  const flattener = new Flattener(text);
  flattener.add(root, 0);
  flattener.pieces.push({ before: flattener.pending, start: text.length, end: text.length });
  return flattener.pieces;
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
  for (const { start, end } of spans.toSorted(byStart)) {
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
