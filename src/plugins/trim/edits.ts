import type ts from "typescript";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replacing(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** Takes an item out of a list, with its comma. */
export function removing(item: ts.Node): Edit {
  const hasComma = item.getSourceFile().text[item.end] === ",";
  return { start: item.getStart(), end: item.end + Number(hasComma), text: "" };
}

/**
 * What is taken out leaves blanks and its line breaks, so that source maps still hold. An edit inside another's span is
 * dropped.
 */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < done) continue;
    const blank = code.slice(start, end).replace(/./g, " ");
    result += code.slice(done, start) + text + blank.replace(/^ */, (spaces) => spaces.slice(text.length));
    done = end;
  }
  return result + code.slice(done);
}
