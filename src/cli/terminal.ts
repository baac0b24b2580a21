import { fstatSync, writeSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/Diagnostic.js";
import { errorsIn, inOrder } from "../diagnostics/lists.js";
import { formatDiagnostic, printable, summarize } from "../diagnostics/print.js";
import { ProjectError } from "../project/Project.js";

export const EXIT = { ok: 0, programError: 1, wrongCall: 2 } as const;

const MOST_ERRORS = 20;
const MOST_WARNINGS = 10;
const GENERAL_WARNINGS = /^(package-not-found|missing-project-path)$/;

/** Writes at once, so that nothing waits behind a busy program, and without the cost of starting Node's streams. */
function write(descriptor: 1 | 2, text: string): void {
  // A Windows console takes Unicode only through the stream.
  if (process.platform === "win32") return void (descriptor === 1 ? process.stdout : process.stderr).write(text);
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has all that it wants, as `head` does.
      if (code === "EPIPE") process.exit();
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function printOutput(line: string): void {
  write(1, `${line}\n`);
}

/** For everything but a command's result, which keeps standard output to itself. */
export function printNote(line: string): void {
  write(2, `${printable(line)}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], quiet = false): void {
  const shown = diagnostics.filter(({ severity }) => severity === "error" || !quiet);
  if (shown.length === 0) return;
  const color = showsColor();
  write(2, shown.map((diagnostic) => `${formatDiagnostic(diagnostic, { color })}\n\n`).join(""));
}

/** Only a device can be a terminal, and asking that first spares a pipe the start of Node's streams. */
function showsColor(): boolean {
  if (process.platform !== "win32" && !fstatSync(2).isCharacterDevice()) return false;
  return process.stderr.isTTY && process.stderr.hasColors();
}

/** For whatever a command throws. */
export function printFailure(error: unknown): void {
  if (error instanceof ProjectError) printDiagnostics([error.diagnostic]);
  else if (error instanceof Error && "syscall" in error) printNote(`error: ${error.message}`);
  else printNote(`as3ts failed, which is a bug in as3ts:\n${error instanceof Error ? error.stack : String(error)}`);
}

/** For the commands that are there to do something else. `check` prints every diagnostic. */
export function printFirstDiagnostics(diagnostics: readonly Diagnostic[], quiet = false): void {
  const errors = errorsIn(diagnostics);
  const warnings = quiet ? [] : diagnostics.filter(({ severity }) => severity === "warning");
  // What is amiss with the project as a whole explains the rest, so it is never cut.
  const general = warnings.filter(({ code, location }) => !location || GENERAL_WARNINGS.test(code));
  const distinct = [...new Map(warnings.toReversed().map((warning) => [warning.text, warning])).values()];
  const first = errors.length > 0 ? errors.slice(0, MOST_ERRORS) : inOrder(distinct).slice(0, MOST_WARNINGS);
  const shown = [...new Set([...general, ...first])];
  printDiagnostics(shown);
  const more = errors.length + warnings.length - shown.length;
  if (more > 0) printNote(`${more} more not shown. "as3ts check" lists them all.`);
}

/** Ends a command that writes files, when errors have kept it from doing so. */
export function printNothingWritten(diagnostics: readonly Diagnostic[]): void {
  printNote(`${summarize(diagnostics)}. Nothing was written.`);
}
