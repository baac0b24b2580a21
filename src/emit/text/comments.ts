import { byStart } from "../../syntax/spans.js";
import type { Span } from "../../syntax/tree.js";
import { blockComment } from "./Code.js";
import { separatorAt } from "./layout.js";
import type { Piece } from "./pieces.js";

const LINE_FEED = 10;

/** Puts back the comments that stood in text that was replaced, each before the next source that was kept. */
export function restoreComments(pieces: readonly Piece[], comments: readonly Span[], text: string): void {
  if (comments.length === 0) return;
  const isSorted = pieces.every((piece, index) => index === 0 || pieces[index - 1].start <= piece.start);
  const sorted = isSorted ? pieces : pieces.toSorted(byStart);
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
    const { end } = pieces[index - 1];
    const endsLine = end >= text.length || text.charCodeAt(end) === LINE_FEED;
    if (endsLine && ends.has(end) && (piece.before[0] ?? text[piece.start]) !== "\n")
      piece.before = "\n" + piece.before;
  }
}
