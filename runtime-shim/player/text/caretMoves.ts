import { isTrailSurrogate } from "./layout.js";
import type { TextBox } from "./TextBox.js";

export type Span = [start: number, end: number];

/** Letters, digits and underscores, with the marks that may stand inside a word or a number; or any other character. */
const WORD = /[\p{L}\p{N}\p{M}_]+(?:(?:['’.]|(?<=\d),(?=\d))[\p{L}\p{N}\p{M}_]+)*|\S/gu;

function wordsIn(text: string): Span[] {
  return Array.from(text.matchAll(WORD), (word) => [word.index, word.index + word[0].length]);
}

/** What a press selects: nothing, the word that the caret touches, or the paragraph. */
export function spanAround(box: TextBox, index: number, clicks: number): Span {
  if (clicks > 2) return [box.content.paragraphStart(index), box.content.paragraphEnd(index)];
  const touching =
    clicks === 2 ? wordsIn(box.layout.text).filter(([start, end]) => start <= index && index <= end) : [];
  return touching.length > 0 ? [touching[0][0], touching.at(-1)[1]] : [index, index];
}

function byLines(box: TextBox, count: number): number {
  const { layout, caret } = box;
  const from = layout.lineIndexOfChar(caret);
  const to = Math.max(0, Math.min(layout.lines.length - 1, from + count));
  return to === from ? caret : onLine(box, to, layout.caretX(layout.lines[from], caret));
}

/** The end of a wrapped line is the start of the next, so the caret stops one short. */
function onLine({ layout }: TextBox, lineIndex: number, x: number): number {
  const index = layout.caretIndexAt(layout.lines[lineIndex], x);
  return layout.lineIndexOfChar(index) === lineIndex ? index : index - 1;
}

/** Where the caret goes for the last part of a command's name, such as "LeftWord" or "PageUp". */
export function caretAfter(box: TextBox, move: string): number {
  const { caret, layout } = box;
  const { text } = layout;
  const page = Math.max(1, box.bottomScrollV - box.scrollV);
  switch (move) {
    case "Left":
      return Math.max(0, caret - (isTrailSurrogate(text, caret - 1) ? 2 : 1));
    case "Right":
      return Math.min(text.length, caret + (isTrailSurrogate(text, caret + 1) ? 2 : 1));
    case "LeftWord":
      return wordsIn(text).findLast(([start]) => start < caret)?.[0] ?? 0;
    case "RightWord":
      return wordsIn(text).find(([, end]) => end > caret)?.[1] ?? text.length;
    case "LeftLine":
      return layout.lines[layout.lineIndexOfChar(caret)].start;
    case "RightLine":
      return onLine(box, layout.lineIndexOfChar(caret), Infinity);
    case "LeftDocument":
      return 0;
    case "RightDocument":
      return text.length;
    default:
      return byLines(box, (move.startsWith("Page") ? page : 1) * (move.endsWith("Up") ? -1 : 1));
  }
}
