import type { Span } from "./tree.js";

/** What a JavaScript tool would obey in a comment, and the two line ends that only JavaScript has. */
const ACTIVE =
  /[\u2028\u2029]|@ts-(?=ignore|nocheck|check|expect-error)|source(?:Mapping)?URL=|[@#]_(?=_PURE__|_NO_SIDE_EFFECTS__)|prettier-(?=ignore)|\/\/\/[ \t]*<(?=reference|amd-)/g;

/** The text with one character of each such thing made a space, so that every offset stays true. */
export function withInertComments(text: string, comments: readonly Span[]): string {
  let next = 0;
  return text.replace(ACTIVE, (match, offset: number) => {
    while (next < comments.length && comments[next].end <= offset) next++;
    return comments[next]?.start <= offset ? `${match.slice(0, -1)} ` : match;
  });
}
