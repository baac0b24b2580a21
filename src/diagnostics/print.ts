import { displayPath } from "../util/paths.js";
import type { Diagnostic } from "./Diagnostic.js";
import { errorsIn } from "./lists.js";

export interface PrintOptions {
  /** Uses a terminal's colours. */
  color?: boolean;
  /** Paths are shown relative to this folder. By default it is the working folder. */
  folder?: string;
}

/** A longer source line is cut down to the part around the marker. */
const WIDEST_LINE = 160;
const TAB = "    ";
const STYLES = { error: "1;31", warning: "1;33", strong: "1", faint: "2" };

// oxlint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g;

/** Keeps a source's control characters from reaching the terminal as commands. */
export function printable(text: string): string {
  return text.replace(CONTROL, "\ufffd");
}

function widthOf(text: string): number {
  return text.replaceAll("\t", TAB).replace(DOUBLE_WIDTH, "  ").length;
}

/** The message with its place and code, then the source line with a marker, then the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, options: PrintOptions = {}): string {
  const { severity, code, text, hint, location } = diagnostic;
  const paint = (style: keyof typeof STYLES, part: string): string =>
    options.color ? `\x1b[${STYLES[style]}m${part}\x1b[0m` : part;

  const place = location ? `${displayPath(location.path, options.folder)}:${location.line}:${location.column}: ` : "";
  const lines = [
    `${place && paint("strong", printable(place))}${paint(severity, `${severity} ${code}:`)} ${printable(text)}`,
  ];

  if (location && location.lineText.trim() !== "") {
    const { lineText, column, line } = location;
    const from = lineText.length > WIDEST_LINE ? Math.max(0, column - 1 - WIDEST_LINE / 2) : 0;
    const to = from + WIDEST_LINE;
    const before = (from > 0 ? "..." : "") + lineText.slice(from, column - 1);
    const rest = lineText.slice(column - 1, to);
    const shown = before + rest + (to < lineText.length ? "..." : "");
    const marker = "^".repeat(Math.max(1, widthOf(rest.slice(0, Math.max(0, diagnostic.length ?? 1)))));
    lines.push(
      `  ${paint("faint", `${line} |`)} ${printable(shown).replaceAll("\t", TAB).trimEnd()}`,
      `  ${paint("faint", `${" ".repeat(String(line).length)} |`)} ${" ".repeat(widthOf(before))}${paint(severity, marker)}`,
    );
  }
  if (hint) lines.push(`  hint: ${printable(hint)}`);
  return lines.join("\n");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "2 errors, 1 warning". */
export function summarize(diagnostics: readonly Diagnostic[]): string {
  const errors = errorsIn(diagnostics).length;
  return `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
}

/** The form of `check --format json`. */
export function diagnosticToJson({ severity, code, text, hint, location, length }: Diagnostic): object {
  const place = location && { file: location.path, line: location.line, column: location.column, length: length ?? 0 };
  return { severity, code, message: text, hint, ...place };
}
