import type { Token } from "./tokens.js";
import type { Expression, Identifier, Name, Omitted } from "./tree.js";

/** Holds the slot of an annotation that the analyzer fills in, so that a node keeps one shape for life. */
export const UNANALYZED = undefined as never;

/** An array that was pushed to has room for sixteen more, which the tree would hold for as long as it lives. */
export function trimmed<Item>(list: Item[]): Item[] {
  return list.length === 0 ? list : list.slice();
}

export function nameOf(token: Token): Name {
  return { start: token.startOffset, end: token.end, text: token.image };
}

export function identifierOf(token: Token): Identifier {
  const { startOffset: start, end, image: name } = token;
  return { kind: "Identifier", start, end, type: UNANALYZED, name, definition: UNANALYZED };
}

export function invalid(start: number, end: number): Expression {
  return { kind: "Invalid", start, end, type: UNANALYZED };
}

export function omitted(start: number, end: number): Omitted {
  return { kind: "Omitted", start, end };
}
