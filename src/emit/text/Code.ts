import type { Span } from "../../syntax/tree.js";

/**
 * Output in the making: new text, a span of the source to keep, or a list of those. Kept spans carry the author's
 * layout and comments, and give the source map.
 */
export type Code = string | Span | Dedented | readonly Code[];

/** Code whose lines each lose this indentation. */
export class Dedented {
  readonly indent: string;
  readonly code: Code;

  constructor(indent: string, code: Code) {
    this.indent = indent;
    this.code = code;
  }
}

export function span(start: number, end: number): Span {
  return { start, end };
}

export type Edit = readonly [replaced: Span, code: Code];

/** The source of `whole`, with some of its parts, given in order, replaced. */
export function rewrite(whole: Span, ...edits: Edit[]): Code[] {
  return rewriteAll(whole, edits);
}

export function rewriteAll(whole: Span, edits: readonly Edit[]): Code[] {
  const parts: Code[] = [];
  let at = whole.start;
  for (let index = 0; index < edits.length; index++) {
    const edit = edits[index];
    if (edit[1] === edit[0]) continue;
    parts.push(span(at, edit[0].start), edit[1]);
    at = edit[0].end;
  }
  parts.push(span(at, whole.end));
  return parts;
}

/** The same code in few objects. Worth it only for what must wait long to be flattened. */
export function compacted(root: Code): Code {
  const parts: Code[] = [];
  const stack = [root];
  let kept: Span | undefined;
  for (let code = stack.pop(); code !== undefined; code = stack.pop()) {
    if (Array.isArray(code)) {
      for (let index = code.length - 1; index >= 0; index--) stack.push(code[index]);
    } else if (typeof code === "string" || code instanceof Dedented) {
      if (code === "") continue;
      parts.push(code);
      kept = undefined;
    } else {
      const { start, end } = code as Span;
      if (start >= end) continue;
      if (kept?.end === start) kept.end = end;
      else parts.push((kept = span(start, end)));
    }
  }
  return root === "" ? root : parts.slice();
}

export function joined(items: readonly Code[], separator: string): Code[] {
  const parts = items.slice(0, 1);
  for (let index = 1; index < items.length; index++) parts.push(separator, items[index]);
  return parts;
}

export function quoted(text: string): string {
  return JSON.stringify(text);
}

/** Text that is safe inside a block comment. */
export function blockComment(text: string): string {
  return `/* ${text.replaceAll("*/", "* /")} */`;
}
