/** Carries a source map through a formatter, which moves a module's names but keeps them in order. */
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

interface Word {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** Comments, strings and numbers are matched only to be passed over, since formatting respells them. */
const TOKEN =
  /\/\*[^]*?\*\/|\/\/.*|\\.|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\d[\w.]*|([\p{ID_Start}_$][\p{ID_Continue}$]*)/gu;
/** How many words must agree for two texts to count as back in step, and how far ahead to look for them. */
const AGREEING_WORDS = 3;
const FARTHEST_SKIP = 60;

export function carryMappings(mappings: string, before: string, after: string): string {
  const old = decode(mappings);
  const lines: SourceMapSegment[][] = after.split("\n").map(() => []);
  let cursor = { line: -1, index: -1 };
  for (const [from, to] of pairs(wordsOf(before), wordsOf(after))) {
    const segments = old[from.line] ?? [];
    if (cursor.line !== from.line) cursor = { line: from.line, index: -1 };
    while (cursor.index + 1 < segments.length && segments[cursor.index + 1][0] <= from.column) cursor.index++;
    const segment = segments[Math.max(cursor.index, 0)];
    if (!segment || segment.length === 1) continue;
    const last = lines[to.line].at(-1);
    const [, file, line, column] = segment;
    if (last?.[1] !== file || last[2] !== line || last[3] !== column)
      lines[to.line].push([last ? to.column : 0, file, line, column]);
  }
  return encode(lines);
}

function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let line = 0;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  for (const { 1: word, index } of text.matchAll(TOKEN)) {
    if (!word) continue;
    for (; lineEnd >= 0 && lineEnd < index; lineEnd = text.indexOf("\n", lineStart)) {
      line++;
      lineStart = lineEnd + 1;
    }
    words.push({ text: word, line, column: index - lineStart });
  }
  return words;
}

function* pairs(before: readonly Word[], after: readonly Word[]): Generator<[Word, Word]> {
  for (let from = 0, to = 0; from < before.length && to < after.length;) {
    if (before[from].text === after[to].text) {
      yield [before[from++], after[to++]];
    } else {
      const [skippedBefore, skippedAfter] = shortestSkip(before, from, after, to);
      from += skippedBefore;
      to += skippedAfter;
    }
  }
}

function shortestSkip(before: readonly Word[], from: number, after: readonly Word[], to: number): [number, number] {
  for (let total = 1; total <= FARTHEST_SKIP; total++) {
    for (let left = 0; left <= total; left++) {
      let agreed = 0;
      while (agreed < AGREEING_WORDS && before[from + left + agreed]?.text === after[to + total - left + agreed]?.text)
        agreed++;
      if (agreed === AGREEING_WORDS) return [left, total - left];
    }
  }
  return [1, 1];
}
