import type { SourceLocation, SourceText } from "../util/SourceText.js";

/** What an entry of the catalogue in `messages/` returns. */
export interface Message {
  /** Stable and in kebab case, such as "unknown-type". */
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly text: string;
  readonly hint?: string;
}

export interface Diagnostic extends Message {
  /** Absent only when the message is about no file at all. */
  readonly location?: SourceLocation;
  /** How many characters the marker covers. */
  readonly length?: number;
}

export function error(code: string, text: string, hint?: string): Message {
  return hint === undefined ? { code, severity: "error", text } : { code, severity: "error", text, hint };
}

export function warning(code: string, text: string, hint?: string): Message {
  return { ...error(code, text, hint), severity: "warning" };
}

export function diagnose(message: Message, source: SourceText, span: { start: number; end: number }): Diagnostic {
  return { ...message, location: source.locate(span.start), length: span.end - span.start };
}
