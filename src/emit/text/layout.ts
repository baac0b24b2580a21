/** Reads the author's layout, so that added lines follow it. */
import type { Block, Span } from "../../syntax/tree.js";
import { span, type Code } from "./Code.js";

function isBlank(character: string): boolean {
  return character === " " || character === "\t";
}

/** The white space that starts the line holding `offset`. */
export function indentAt(text: string, offset: number): string {
  const start = offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
  let end = start;
  while (isBlank(text[end])) end++;
  return text.slice(start, end);
}

export function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function skipBlanksBack(text: string, offset: number): number {
  while (isBlank(text[offset - 1])) offset--;
  return offset;
}

/** What to put between something at `offset` and an added neighbour: a new line like its own, or a space. */
export function separatorAt(text: string, offset: number): string {
  const start = skipBlanksBack(text, offset);
  return start === 0 || text[start - 1] === "\n" ? "\n" + text.slice(start, offset) : " ";
}

export function indentStep(indent: string): string {
  return indent.includes("\t") ? "\t" : "  ";
}

export function separatorIn(text: string, block: Block): string {
  const first = block.statements[0];
  if (first) return separatorAt(text, first.start);
  const indent = indentAt(text, block.end - 1);
  return separatorAt(text, block.end - 1) === " " ? " " : "\n" + indent + indentStep(indent);
}

/** Where to start cutting so that removing `node` leaves no blank line behind. */
export function removalStart(text: string, node: Span): number {
  let end = node.end;
  while (isBlank(text[end])) end++;
  const start = skipBlanksBack(text, node.start);
  return text[end] === "\n" && text[start - 1] === "\n" ? start - 1 : node.start;
}

/** The offset after the last text in the block, before the space that leads to its "}". */
export function contentEnd(text: string, block: Block): number {
  let end = block.end - 1;
  while (isBlank(text[end - 1]) || text[end - 1] === "\n") end--;
  return end;
}

/**
 * The block around `content`, which reaches from its "{" to `contentEnd`, with statements added first and last.
 * `spaced` puts a blank line before each of the last, as between members.
 */
export function blockWith(
  text: string,
  block: Block,
  first: readonly Code[],
  content: Code,
  last: readonly Code[],
  spaced = false,
): Code {
  const end = contentEnd(text, block);
  const open = span(block.start, block.start + 1);
  if (first.length === 0 && last.length === 0) return [open, content, span(end, block.end)];
  const separator = separatorIn(text, block);
  // The content may end in a line comment.
  const closesOnNewLine = text.slice(end, block.end).includes("\n");
  const lastSeparator = closesOnNewLine && separator === " " ? "\n" + indentAt(text, block.start) : separator;
  return [
    open,
    first.map((line) => [separator, line]),
    content,
    last.map((line) => [spaced && lastSeparator !== " " ? "\n" : "", lastSeparator, line]),
    end === block.end - 1 ? " " : "",
    span(end, block.end),
  ];
}
