import type { Node } from "./tree.js";
import { forEachChild } from "./walk.js";

/**
 * When a "}" is missing, its block takes the next one, which is indented less than the line that opened it.
 * Returns the offset of the "{" of the first block that closes so.
 */
export function firstMisalignedBlock(text: string, nodes: readonly Node[]): number | undefined {
  let first: Node | undefined;
  const pending = [...nodes];
  for (let node; (node = pending.pop());) {
    if (node.end > text.length || (first && node.start >= first.end)) continue;
    if (node.kind === "Block" && (!first || node.end < first.end) && isMisaligned(text, node)) first = node;
    forEachChild(node, (child) => pending.push(child));
  }
  return first?.start;
}

function isMisaligned(text: string, { start, end }: Node): boolean {
  const opening = lineBefore(text, start);
  const closing = lineBefore(text, end - 1);
  return opening !== undefined && closing?.trim() === "" && indentation(closing) < indentation(opening);
}

const MAX_LINE = 200;

/** The text from the start of the line to `offset`, unless that is too long to tell anything. */
function lineBefore(text: string, offset: number): string | undefined {
  const tail = text.slice(Math.max(0, offset - MAX_LINE), offset);
  const lineStart = tail.lastIndexOf("\n") + 1;
  return lineStart > 0 || offset <= MAX_LINE ? tail.slice(lineStart) : undefined;
}

function indentation(line: string): number {
  return /^\s*/.exec(line)![0].replaceAll("\t", "    ").length;
}
